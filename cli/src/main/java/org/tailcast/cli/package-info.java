/**
 * The {@code tailcast} command. It parses arguments and reports; the work is in the other modules.
 *
 * <p>It may use {@code lattice} and {@code repl}, and the modules {@code assembler}, {@code
 * compiler}, {@code debugger} and {@code vm}.
 */
@NullMarked
package org.tailcast.cli;

import org.jspecify.annotations.NullMarked;
