/**
 * What a program sees of the world: its input, its output and a timer.
 *
 * <p>It may use {@code bytecode}, {@code data}, {@code failure} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.console;

import org.jspecify.annotations.NullMarked;
