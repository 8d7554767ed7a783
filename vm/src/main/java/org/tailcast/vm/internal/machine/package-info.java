/**
 * Runs a verified module: the eval/apply interpreter, and the calls between it and compiled code.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.semantics}, {@code console}, {@code
 * diagnostics}, {@code type.set.notation} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.machine;

import org.jspecify.annotations.NullMarked;
