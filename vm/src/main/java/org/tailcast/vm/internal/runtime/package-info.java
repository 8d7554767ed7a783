/**
 * What both tiers share while a program runs: calls between them, the dump, the choice of tier, and
 * limits.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code console}, {@code diagnostics}, {@code link}
 * and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.runtime;

import org.jspecify.annotations.NullMarked;
