package org.tailcast.debugger.internal.history;

import java.util.Arrays;
import java.util.List;

/** The greatest depth of the dump in each of a bounded number of equal stretches of time. */
public final class DepthPlot {
  private static final int STRETCHES = 512;

  private final int[] peaks = new int[STRETCHES];
  private int shift;
  private long furthest;

  /** Times come in order, and one that has come before is ignored. */
  void note(long time, int depth) {
    if (time <= furthest) {
      return;
    }
    furthest = time;
    if (time >> shift == STRETCHES) {
      for (int i = 0; i < STRETCHES; i++) {
        peaks[i] = 2 * i < STRETCHES ? Math.max(peaks[2 * i], peaks[2 * i + 1]) : 0;
      }
      shift++;
    }
    int stretch = (int) (time >> shift);
    peaks[stretch] = Math.max(peaks[stretch], depth);
  }

  /** The latest time that the run has reached. */
  public long furthest() {
    return furthest;
  }

  /** The instructions in each stretch. */
  public long stride() {
    return 1L << shift;
  }

  public List<Integer> peaks() {
    return Arrays.stream(peaks, 0, (int) (furthest >> shift) + 1).boxed().toList();
  }
}
