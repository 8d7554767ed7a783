package org.tailcast.conformance.ldgv;

/** How a run ended, what it printed, and the line and column of the cast that it blamed. */
public record Outcome(Kind kind, String output, String position) {
  /** The ways to end. */
  public enum Kind {
    VALUE,
    BLAME,
    ERROR,
    /** Wrappers can multiply without bound, so the reference gives up on some programs. */
    OUT_OF_FUEL
  }
}
