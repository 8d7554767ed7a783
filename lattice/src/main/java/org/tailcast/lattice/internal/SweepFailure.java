package org.tailcast.lattice.internal;

/** A sweep cannot be made, finished or merged. */
public final class SweepFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whose fault it is, which decides the exit code. */
  public enum Kind {
    USAGE,
    TIME
  }

  private final Kind kind;

  SweepFailure(String message) {
    this(Kind.USAGE, message);
  }

  SweepFailure(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
