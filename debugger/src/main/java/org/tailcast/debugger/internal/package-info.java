/** What the command line gives the debugger. */
@NullMarked
package org.tailcast.debugger.internal;

import org.jspecify.annotations.NullMarked;
