/**
 * Static set-theoretic types, and semantic subtyping: a type is a set of values, and {@code s <= t}
 * iff {@code s \ t} is empty.
 *
 * <p>It may use {@code diagnostics} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.type.set;

import org.jspecify.annotations.NullMarked;
