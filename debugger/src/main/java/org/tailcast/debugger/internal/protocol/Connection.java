package org.tailcast.debugger.internal.protocol;

import com.google.gson.JsonObject;

/** The way to one client. Sending to a client that has gone does nothing. */
public interface Connection {
  void send(JsonObject message);

  /** After what has been sent. */
  void close();

  /** Whether the client is behind with its reading. */
  default boolean isCongested() {
    return false;
  }
}
