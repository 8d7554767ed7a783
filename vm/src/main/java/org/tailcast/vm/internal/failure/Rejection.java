package org.tailcast.vm.internal.failure;

import org.jspecify.annotations.Nullable;

/** The program is refused before it runs: bad syntax, bad types or malformed bytecode. */
public final class Rejection extends Failure {
  private static final long serialVersionUID = 1L;

  public Rejection(String message, @Nullable Span span) {
    super(message, span);
  }

  public static Rejection malformed(String reason) {
    return new Rejection("malformed bytecode: " + reason, null);
  }
}
