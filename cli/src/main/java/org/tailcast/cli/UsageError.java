package org.tailcast.cli;

/** The command was asked for something that it cannot do, such as reading a missing file. */
final class UsageError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageError(String message) {
    super(message);
  }
}
