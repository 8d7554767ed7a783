/**
 * Set-theoretic types as they are written, with {@code ?} and aliases, and the static types that
 * they stand for.
 *
 * <p>It may use {@code bytecode}, {@code diagnostics}, {@code type.set} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.type.set.gradual;

import org.jspecify.annotations.NullMarked;
