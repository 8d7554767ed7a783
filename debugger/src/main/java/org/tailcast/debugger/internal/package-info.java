/**
 * What the command line gives the debugger.
 *
 * <p>It may use the module {@code vm}.
 */
@NullMarked
package org.tailcast.debugger.internal;

import org.jspecify.annotations.NullMarked;
