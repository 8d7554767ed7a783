package org.tailcast.debugger.internal;

/** The debugger was asked for something that it cannot do. The message is for the user. */
public final class DebugError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public DebugError(String message) {
    super(message);
  }
}
