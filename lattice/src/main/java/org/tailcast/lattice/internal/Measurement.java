package org.tailcast.lattice.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one variant fared.
 *
 * @param variant its number: 0 is the untyped program, and the last is the typed one
 * @param share of all the written types that it keeps
 * @param kept how many types it keeps of each annotation
 * @param answer null if it was cut off
 */
public record Measurement(
    int variant, double share, List<Integer> kept, double seconds, @Nullable Answer answer) {
  private static final double SHORTEST_SECONDS = 1e-9;
  private static final double LONGEST_SECONDS = 1e10;

  public Measurement {
    kept = List.copyOf(kept);
    if (!(share >= 0 && share <= 1 && seconds >= SHORTEST_SECONDS && seconds <= LONGEST_SECONDS)) {
      throw new IllegalArgumentException("no run has this share and time");
    }
  }

  Measurement withRun(double otherSeconds, @Nullable Answer otherAnswer) {
    return new Measurement(variant, share, kept, otherSeconds, otherAnswer);
  }

  boolean contradicts(Answer expected) {
    return answer != null && !answer.agreesWith(expected);
  }
}
