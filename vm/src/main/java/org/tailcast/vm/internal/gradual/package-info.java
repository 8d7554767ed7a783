/**
 * Set-theoretic types as they are written, with {@code ?} and aliases, and the static types that
 * they stand for.
 */
@NullMarked
package org.tailcast.vm.internal.gradual;

import org.jspecify.annotations.NullMarked;
