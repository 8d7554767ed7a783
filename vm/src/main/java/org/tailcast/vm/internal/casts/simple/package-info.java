/**
 * What the semantics on simple types with Dyn have in common: tags, monotonic cells and messages.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code data}, {@code failure}, {@code trees},
 * {@code types} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.casts.simple;

import org.jspecify.annotations.NullMarked;
