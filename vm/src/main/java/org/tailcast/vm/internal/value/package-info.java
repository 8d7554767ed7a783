/**
 * Run-time values, laid out the same way for both tiers. An unbounded integer is a {@code Long}, or
 * a {@code BigInteger} if it does not fit one; a float is a {@code Double}; an atom is an interned
 * {@code String}; the rest have classes here.
 *
 * <p>It may use {@code diagnostics}.
 */
@NullMarked
package org.tailcast.vm.internal.value;

import org.jspecify.annotations.NullMarked;
