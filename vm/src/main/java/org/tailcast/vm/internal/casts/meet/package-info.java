/**
 * {@code tdos-eager}: casts without labels that compose by the meet of their types.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code casts.simple}, {@code failure}, {@code
 * trees}, {@code types} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.casts.meet;

import org.jspecify.annotations.NullMarked;
