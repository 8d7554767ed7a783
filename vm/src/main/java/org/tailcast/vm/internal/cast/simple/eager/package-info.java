/**
 * {@code eager-d} and {@code eager-ud}: the coercions of Siek and Garcia in which a failure inside
 * a function coercion is found at once.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.simple}, {@code diagnostics}, {@code
 * type.graph}, {@code type.simple} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.cast.simple.eager;

import org.jspecify.annotations.NullMarked;
