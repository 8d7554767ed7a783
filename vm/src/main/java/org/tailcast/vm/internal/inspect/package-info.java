/**
 * Watches the interpreter: the stepper and its snapshots, the trace, and the profile of casts.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code console}, {@code diagnostics}, {@code
 * interpreter}, {@code link}, {@code runtime} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.inspect;

import org.jspecify.annotations.NullMarked;
