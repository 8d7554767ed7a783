/**
 * Puts the parts together, to run one module, or several in turn on the same values.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.semantics}, {@code console}, {@code
 * diagnostics}, {@code inspect}, {@code interpreter}, {@code link}, {@code runtime} and {@code
 * value}.
 */
@NullMarked
package org.tailcast.vm.internal.machine;

import org.jspecify.annotations.NullMarked;
