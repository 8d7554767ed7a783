/**
 * Structural gradual types with equi-recursion, and their notation.
 *
 * <p>It may use {@code bytecode}, {@code trees} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.types;

import org.jspecify.annotations.NullMarked;
