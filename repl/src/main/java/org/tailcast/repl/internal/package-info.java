/**
 * The read-eval-print loop. Only this package uses JLine, and only on a terminal.
 *
 * <p>It may use the modules {@code assembler}, {@code compiler} and {@code vm}.
 */
@NullMarked
package org.tailcast.repl.internal;

import org.jspecify.annotations.NullMarked;
