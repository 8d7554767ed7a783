/** The variables of a paused run, how values are shown, and expressions over them. */
@NullMarked
package org.tailcast.debugger.internal.values;

import org.jspecify.annotations.NullMarked;
