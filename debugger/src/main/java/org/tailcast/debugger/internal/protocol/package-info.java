/** The Debug Adapter Protocol: the thread that owns the run, and a session for each client. */
@NullMarked
package org.tailcast.debugger.internal.protocol;

import org.jspecify.annotations.NullMarked;
