/**
 * Types that are values, which a program can pass, build and compute, and their notation.
 *
 * <p>It may use {@code bytecode}, {@code diagnostics}, {@code type.syntax} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.type.reified;

import org.jspecify.annotations.NullMarked;
