/**
 * Reads set-theoretic types. The tokens are those of the Tailcast language, whose parser shares
 * them.
 *
 * <p>It may use {@code data}, {@code failure}, {@code gradual} and {@code sets}.
 */
@NullMarked
package org.tailcast.vm.internal.notation;

import org.jspecify.annotations.NullMarked;
