/**
 * What the semantics on simple types with Dyn have in common: tags, monotonic cells and messages.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code diagnostics}, {@code type.graph}, {@code
 * type.simple} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.cast.simple;

import org.jspecify.annotations.NullMarked;
