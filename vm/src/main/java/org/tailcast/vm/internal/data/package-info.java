/**
 * Values that say what they are, for languages whose types are sets of values. An integer is a
 * {@code Long}, or a {@code BigInteger} if it does not fit one; a float is a {@code Double}; an
 * atom is an interned {@code String}; the rest have classes here.
 *
 * <p>It may use {@code failure} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.data;

import org.jspecify.annotations.NullMarked;
