package org.tailcast.reference;

/**
 * How a run ended.
 *
 * @param kind the sort of ending
 * @param output all that was printed, one char for each byte, with no failure message
 * @param blamed the written label of the failed cast, or {@code LINE:COLUMN} (both from 1) if it
 *     has none; for a rejected ascription, its written label; otherwise empty
 */
public record Outcome(Kind kind, String output, String blamed) {
  /** The ways in which a run can end. */
  public enum Kind {
    VALUE,
    ERROR,
    REJECTED,
    BLAME,
    OUT_OF_FUEL
  }
}
