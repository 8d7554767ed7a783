package org.tailcast.vm.internal.failure;

/** The run needs more of something than it may have. */
public final class LimitReached extends Failure {
  private static final long serialVersionUID = 1L;

  public LimitReached(String message) {
    super(message, null);
  }
}
