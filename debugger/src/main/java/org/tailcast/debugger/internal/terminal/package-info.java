/**
 * The terminal client, which speaks DAP to a run in this process or in another.
 *
 * <p>It may use {@code internal}, {@code protocol} and {@code values}.
 */
@NullMarked
package org.tailcast.debugger.internal.terminal;

import org.jspecify.annotations.NullMarked;
