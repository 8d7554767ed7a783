/**
 * Structural gradual types with equi-recursion, and their notation.
 *
 * <p>It may use {@code bytecode}, {@code diagnostics}, {@code type.graph}, {@code type.syntax} and
 * {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.type.simple;

import org.jspecify.annotations.NullMarked;
