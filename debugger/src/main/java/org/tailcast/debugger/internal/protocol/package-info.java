/**
 * The Debug Adapter Protocol: the thread that owns the run, and a session for each client.
 *
 * <p>It may use {@code engine}, {@code history}, {@code internal} and {@code values}, and the
 * module {@code vm}.
 */
@NullMarked
package org.tailcast.debugger.internal.protocol;

import org.jspecify.annotations.NullMarked;
