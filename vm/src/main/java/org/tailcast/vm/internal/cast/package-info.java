/**
 * All that the machine knows about casts. Each semantics implements it in a package below this one.
 *
 * <p>It may use {@code bytecode}, {@code diagnostics} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.cast;

import org.jspecify.annotations.NullMarked;
