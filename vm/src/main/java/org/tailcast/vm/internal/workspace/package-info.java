/**
 * Runs modules one after another on the same values, as a REPL needs.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.semantics}, {@code diagnostics}, {@code
 * machine} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.workspace;

import org.jspecify.annotations.NullMarked;
