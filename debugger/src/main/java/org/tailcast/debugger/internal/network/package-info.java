/**
 * The transports on Netty: DAP over TCP, and the web page with its socket.
 *
 * <p>It may use {@code internal} and {@code protocol}.
 */
@NullMarked
package org.tailcast.debugger.internal.network;

import org.jspecify.annotations.NullMarked;
