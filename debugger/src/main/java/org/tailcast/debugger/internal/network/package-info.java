/** The transports on Netty: DAP over TCP, and the web page with its socket. */
@NullMarked
package org.tailcast.debugger.internal.network;

import org.jspecify.annotations.NullMarked;
