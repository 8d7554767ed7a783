/**
 * {@code tdos-eager}: casts without labels that compose by the meet of their types.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.simple}, {@code diagnostics}, {@code
 * type.graph}, {@code type.simple} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.cast.simple.meet;

import org.jspecify.annotations.NullMarked;
