/**
 * Time travel: snapshots in bounded memory, and replay with the same input and no output.
 *
 * <p>It may use {@code internal}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.debugger.internal.history;

import org.jspecify.annotations.NullMarked;
