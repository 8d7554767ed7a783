/**
 * The lazy semantics: {@code lazy-d}, {@code lazy-ud} and {@code tdos-lazy}, as interned and ranked
 * coercions.
 */
@NullMarked
package org.tailcast.vm.internal.casts.coercion;

import org.jspecify.annotations.NullMarked;
