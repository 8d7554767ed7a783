/** One run under a debugger: its history, its breakpoints, and how it moves in time. */
@NullMarked
package org.tailcast.debugger.internal.engine;

import org.jspecify.annotations.NullMarked;
