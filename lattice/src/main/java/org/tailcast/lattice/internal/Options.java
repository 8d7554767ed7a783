package org.tailcast.lattice.internal;

/** What a user chooses about a sweep. All its parts must agree on these. */
public record Options(int samples, long seed, int repeat, double timeoutSeconds) {
  private static final int MAXIMUM_SAMPLES = 100_000;
  private static final int MAXIMUM_REPEAT = 1_000;

  public Options {
    if (samples < 2 || samples > MAXIMUM_SAMPLES) {
      throw new SweepFailure("--samples must be from 2 to " + MAXIMUM_SAMPLES);
    }
    if (repeat < 1 || repeat > MAXIMUM_REPEAT) {
      throw new SweepFailure("--repeat must be from 1 to " + MAXIMUM_REPEAT);
    }
    if (!Double.isFinite(timeoutSeconds) || timeoutSeconds <= 0) {
      throw new SweepFailure("--timeout must be a number more than 0");
    }
  }
}
