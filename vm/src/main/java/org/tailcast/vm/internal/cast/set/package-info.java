/**
 * Casts to set-theoretic types: interned chains of types, each with its label and polarity.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code diagnostics}, {@code type.set}, {@code
 * type.set.gradual}, {@code type.set.notation} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.cast.set;

import org.jspecify.annotations.NullMarked;
