/**
 * Set-theoretic types as they are written, with {@code ?} and aliases, and the static types that
 * they stand for.
 *
 * <p>It may use {@code bytecode}, {@code data}, {@code failure}, {@code sets} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.gradual;

import org.jspecify.annotations.NullMarked;
