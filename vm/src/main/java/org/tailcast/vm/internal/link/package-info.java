/**
 * Turns the indices in a verified module into the objects of one run: routines, operations, globals
 * and function values.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.semantics}, {@code diagnostics}, {@code
 * type.set.notation} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.link;

import org.jspecify.annotations.NullMarked;
