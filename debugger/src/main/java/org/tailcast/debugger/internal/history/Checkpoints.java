package org.tailcast.debugger.internal.history;

import java.lang.ref.SoftReference;
import java.util.Objects;
import java.util.TreeMap;
import org.tailcast.vm.internal.inspect.Snapshot;

/**
 * The snapshots that a run can go back to. They lie further apart the further they are from now.
 * All but the first give way when the program needs their memory.
 */
final class Checkpoints {
  private static final int MOST = 64;

  /** So many are kept whatever they add up to. */
  private static final int FEWEST = 2;

  /** A snapshot, and how far the program had got in its input, its clock and its output. */
  record Checkpoint(Snapshot snapshot, long input, long clock, long output, long environment) {
    long time() {
      return snapshot.time();
    }
  }

  private record Kept(SoftReference<Checkpoint> checkpoint, long bytes) {}

  private final Checkpoint first;
  private final TreeMap<Long, Kept> later = new TreeMap<>();
  private long bytes;

  Checkpoints(Checkpoint first) {
    this.first = first;
  }

  Checkpoint atOrBefore(long time) {
    for (var entry = later.floorEntry(time); entry != null; entry = later.floorEntry(time)) {
      Checkpoint checkpoint = entry.getValue().checkpoint().get();
      if (checkpoint != null) {
        return checkpoint;
      }
      remove(entry.getKey());
    }
    return first;
  }

  /** There must be none at its time. */
  void add(Checkpoint present, long mostBytes) {
    later.put(present.time(), new Kept(new SoftReference<>(present), present.snapshot().bytes()));
    bytes += present.snapshot().bytes();
    while (later.size() >= MOST || (bytes > mostBytes && later.size() > FEWEST)) {
      remove(leastMissed(present.time()));
    }
  }

  private void remove(long time) {
    bytes -= Objects.requireNonNull(later.remove(time)).bytes();
  }

  private long leastMissed(long now) {
    long chosen = 0;
    double least = Double.POSITIVE_INFINITY;
    long before = 0;
    for (long time : later.keySet()) {
      long after = Objects.requireNonNullElse(later.higherKey(time), time);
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
