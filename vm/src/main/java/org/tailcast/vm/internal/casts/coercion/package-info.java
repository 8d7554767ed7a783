/**
 * The lazy semantics: {@code lazy-d}, {@code lazy-ud} and {@code tdos-lazy}, as interned and ranked
 * coercions.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code casts.simple}, {@code failure}, {@code
 * trees}, {@code types} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.casts.coercion;

import org.jspecify.annotations.NullMarked;
