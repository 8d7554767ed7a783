/** The terminal client, which speaks DAP to a run in this process or in another. */
@NullMarked
package org.tailcast.debugger.internal.terminal;

import org.jspecify.annotations.NullMarked;
