/**
 * Lazy UD casts between types that are values, which a program can pass, build and compute.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code data}, {@code failure} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.casts.reified;

import org.jspecify.annotations.NullMarked;
