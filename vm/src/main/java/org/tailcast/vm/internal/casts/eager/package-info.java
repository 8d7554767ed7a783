/**
 * {@code eager-d} and {@code eager-ud}: the coercions of Siek and Garcia in which a failure inside
 * a function coercion is found at once.
 */
@NullMarked
package org.tailcast.vm.internal.casts.eager;

import org.jspecify.annotations.NullMarked;
