package org.tailcast.vm.internal.diagnostics;

/** The run needs more of something than it may have. */
public final class LimitReached extends Failure {
  private static final long serialVersionUID = 1L;

  /** What has run out. */
  public enum Kind {
    STEPS,
    DEPTH,
    TIME,
    CANCELLATION,
    MEMORY
  }

  private final Kind kind;

  public LimitReached(Kind kind, String message) {
    super(message, null);
    this.kind = kind;
  }

  public static LimitReached outOfMemory(String reason) {
    return new LimitReached(Kind.MEMORY, "out of memory: " + reason);
  }

  public static LimitReached fullHeap() {
    return outOfMemory("the heap is full");
  }

  public Kind kind() {
    return kind;
  }
}
