/**
 * The list of cast systems, by the name that a module gives.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.reified}, {@code cast.set}, {@code
 * cast.simple}, {@code cast.simple.eager}, {@code cast.simple.lazy}, {@code cast.simple.meet},
 * {@code diagnostics}, {@code type.reified}, {@code type.set.notation} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.cast.semantics;

import org.jspecify.annotations.NullMarked;
