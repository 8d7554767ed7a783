/**
 * {@code eager-d} and {@code eager-ud}: the coercions of Siek and Garcia in which a failure inside
 * a function coercion is found at once.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code casts.simple}, {@code failure}, {@code
 * trees}, {@code types} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.casts.eager;

import org.jspecify.annotations.NullMarked;
