/**
 * The list of cast systems, by the name that a module gives.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code casts.chain}, {@code casts.coercion},
 * {@code casts.eager}, {@code casts.meet}, {@code casts.reified}, {@code casts.simple}, {@code
 * failure}, {@code notation} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.casts.semantics;

import org.jspecify.annotations.NullMarked;
