/**
 * Lazy UD casts between types that are values, which a program can pass, build and compute.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code diagnostics}, {@code type.reified} and
 * {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.cast.reified;

import org.jspecify.annotations.NullMarked;
