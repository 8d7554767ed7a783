/**
 * What a program sees of the world: its input, its output, a timer, its arguments and files.
 *
 * <p>It may use {@code bytecode}, {@code diagnostics} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.console;

import org.jspecify.annotations.NullMarked;
