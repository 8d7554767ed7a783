/**
 * The lazy semantics: {@code lazy-d}, {@code lazy-ud} and {@code tdos-lazy}, as interned and ranked
 * coercions.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.simple}, {@code diagnostics}, {@code
 * type.graph}, {@code type.simple} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.cast.simple.lazy;

import org.jspecify.annotations.NullMarked;
