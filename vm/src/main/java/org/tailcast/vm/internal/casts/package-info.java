/**
 * All that the machine knows about casts. Each semantics implements it in a package below this one.
 *
 * <p>It may use {@code bytecode}, {@code failure} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.casts;

import org.jspecify.annotations.NullMarked;
