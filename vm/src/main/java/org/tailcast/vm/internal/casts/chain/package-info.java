/**
 * Casts to set-theoretic types: interned chains of types, each with its label and polarity.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code data}, {@code failure}, {@code gradual},
 * {@code notation}, {@code sets} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.casts.chain;

import org.jspecify.annotations.NullMarked;
