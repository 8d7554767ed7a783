/**
 * Static set-theoretic types, and semantic subtyping: a type is a set of values, and {@code s <= t}
 * iff {@code s \ t} is empty.
 *
 * <p>It may use {@code data} and {@code failure}.
 */
@NullMarked
package org.tailcast.vm.internal.sets;

import org.jspecify.annotations.NullMarked;
