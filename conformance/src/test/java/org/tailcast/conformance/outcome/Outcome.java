package org.tailcast.conformance.outcome;

/** How a run ended, what it had printed, and the line and column of the cast that it blamed. */
public record Outcome(Kind kind, String output, String label) {
  /** The ways to end. */
  public enum Kind {
    VALUE,
    POSITIVE_BLAME,
    NEGATIVE_BLAME,
    ERROR,
    UNCAUGHT_EXCEPTION,
    /**
     * The rules say that casting the components of a pair that fits cannot fail. It can, if one is
     * a bare closure whose annotation admits no function.
     */
    UNSPECIFIED,
    /** Wrappers can multiply without bound, so the reference gives up on some programs. */
    OUT_OF_FUEL
  }

  /** Whether the reference can judge this run. */
  public boolean isVerdict() {
    return kind != Kind.UNSPECIFIED && kind != Kind.OUT_OF_FUEL;
  }
}
