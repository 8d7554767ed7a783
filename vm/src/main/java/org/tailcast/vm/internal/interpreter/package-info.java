/**
 * The eval/apply interpreter, and the translation of bytecode to the actions that it runs.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code console}, {@code diagnostics}, {@code link},
 * {@code runtime} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.interpreter;

import org.jspecify.annotations.NullMarked;
