package org.tailcast.conformance.grady;

/** How a run ended, what it printed, and the line and column of the cast that it blamed. */
public record Outcome(Kind kind, String output, String label) {
  /** The ways to end. */
  public enum Kind {
    VALUE,
    BLAME,
    /** Wrappers can multiply without bound, so the reference gives up on some programs. */
    OUT_OF_FUEL
  }
}
