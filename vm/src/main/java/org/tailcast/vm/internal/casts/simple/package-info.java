/**
 * What the semantics on simple types with Dyn have in common: tags, monotonic cells and messages.
 */
@NullMarked
package org.tailcast.vm.internal.casts.simple;

import org.jspecify.annotations.NullMarked;
