package org.tailcast.conformance.grift.reference;

/**
 * How a run ended.
 *
 * @param kind the sort of ending
 * @param output all that was printed, one char for each byte, with no failure message
 * @param blamed the written label of the failed cast, or {@code LINE:COLUMN} (both from 1) if it
 *     has none; for a rejected ascription, its written label; otherwise, and for blame in
 *     tdos-eager, empty
 * @param polarity that of the blamed label, which only tdos-lazy has
 */
public record Outcome(Kind kind, String output, String blamed, Polarity polarity) {
  /** An outcome without polarity. */
  public Outcome(Kind kind, String output, String blamed) {
    this(kind, output, blamed, Polarity.NONE);
  }

  /** Who is at fault: the value that was cast if positive, its context if negative. */
  public enum Polarity {
    NONE,
    POSITIVE,
    NEGATIVE
  }

  /** The ways in which a run can end. */
  public enum Kind {
    VALUE,
    ERROR,
    REJECTED,
    BLAME,
    OUT_OF_FUEL
  }
}
