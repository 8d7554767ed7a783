/**
 * Structural gradual types with equi-recursion, and their notation.
 *
 * <p>It may use {@code bytecode}, {@code type.graph} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.type.simple;

import org.jspecify.annotations.NullMarked;
