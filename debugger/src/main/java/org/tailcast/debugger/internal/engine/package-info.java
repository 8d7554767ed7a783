/**
 * One run under a debugger: its history, its breakpoints, and how it moves in time.
 *
 * <p>It may use {@code history}, {@code internal} and {@code values}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.debugger.internal.engine;

import org.jspecify.annotations.NullMarked;
