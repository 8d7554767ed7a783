/**
 * The variables of a paused run, how values are shown, and expressions over them.
 *
 * <p>It may use {@code history} and {@code internal}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.debugger.internal.values;

import org.jspecify.annotations.NullMarked;
