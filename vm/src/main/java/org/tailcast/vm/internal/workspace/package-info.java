/**
 * Runs modules one after another on the same values, as a REPL needs.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code casts.semantics}, {@code failure}, {@code
 * machine} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.workspace;

import org.jspecify.annotations.NullMarked;
