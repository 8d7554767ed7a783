/**
 * Reads set-theoretic types. The tokens are those of the Tailcast language, whose parser shares
 * them.
 *
 * <p>It may use {@code bytecode}, {@code diagnostics}, {@code type.set}, {@code type.set.gradual},
 * {@code type.syntax} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.type.set.notation;

import org.jspecify.annotations.NullMarked;
