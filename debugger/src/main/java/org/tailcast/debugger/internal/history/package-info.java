/** Time travel: snapshots in bounded memory, and replay with the same input and no output. */
@NullMarked
package org.tailcast.debugger.internal.history;

import org.jspecify.annotations.NullMarked;
