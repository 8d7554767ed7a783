package org.tailcast.debugger.internal.history;

import java.util.Objects;
import java.util.TreeMap;
import org.tailcast.vm.internal.machine.Snapshot;

/**
 * The snapshots that a run can go back to. They lie further apart the further they are from now.
 */
final class Checkpoints {
  private static final int MOST = 64;

  /** Those at the start, at the present, and one between, are kept whatever they add up to. */
  private static final int FEWEST = 3;

  /** A snapshot, and how far the program had got in its input, its clock and its output. */
  record Checkpoint(Snapshot snapshot, long input, long clock, long output) {
    long time() {
      return snapshot.time();
    }
  }

  private final TreeMap<Long, Checkpoint> byTime = new TreeMap<>();
  private long bytes;

  /** There is always one at time 0. */
  Checkpoint atOrBefore(long time) {
    return Objects.requireNonNull(byTime.floorEntry(time)).getValue();
  }

  void add(Checkpoint present, long mostBytes) {
    byTime.put(present.time(), present);
    bytes += present.snapshot().bytes();
    while (byTime.size() > MOST || (bytes > mostBytes && byTime.size() > FEWEST)) {
      remove(leastMissed(present.time()));
    }
  }

  /** Keeps only the first, and returns whether there were others. */
  boolean clear() {
    boolean hadOthers = byTime.size() > 1;
    while (byTime.size() > 1) {
      remove(byTime.lastKey());
    }
    return hadOthers;
  }

  private void remove(long time) {
    bytes -= Objects.requireNonNull(byTime.remove(time)).snapshot().bytes();
  }

  private long leastMissed(long now) {
    long chosen = 0;
    double least = Double.POSITIVE_INFINITY;
    long before = 0;
    for (long time : byTime.tailMap(0L, false).keySet()) {
      long after = Objects.requireNonNullElse(byTime.higherKey(time), time);
      double gap = (double) (after - before) / (double) Math.abs(time - now);
      if (gap < least) {
        least = gap;
        chosen = time;
      }
      before = time;
    }
    return chosen;
  }
}
