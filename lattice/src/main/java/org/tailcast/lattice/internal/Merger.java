package org.tailcast.lattice.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Joins the parts of a sweep. */
public final class Merger {
  private static final int MISSING_SHOWN = 10;

  private record Part(String name, Sweep sweep) {}

  private final Map<Integer, Part> parts = new TreeMap<>();

  /** Throws a {@link SweepFailure} if the part does not belong with the earlier ones. */
  public void add(String name, Sweep sweep) {
    if (!parts.isEmpty()) {
      Part other = parts.values().iterator().next();
      String both = other.name() + " and " + name;
      Plan plan = other.sweep().plan();
      if (!plan.fingerprint().equals(sweep.plan().fingerprint())
          || plan.variants() != sweep.plan().variants()
          || plan.annotations().size() != sweep.plan().annotations().size()) {
        throw new SweepFailure(
            both + " are parts of different sweeps: the program, its input or the options differ");
      }
      if (other.sweep().shard().count() != sweep.shard().count()) {
        throw new SweepFailure(
            "%s are parts of different splits: %s and %s"
                .formatted(both, other.sweep().shard(), sweep.shard()));
      }
    }
    Part same = parts.put(sweep.shard().index(), new Part(name, sweep));
    if (same != null) {
      throw new SweepFailure(same.name() + " and " + name + " are both part " + sweep.shard());
    }
  }

  /** Throws a {@link SweepFailure} if parts are missing. There must be at least one. */
  public Sweep merge() {
    List<Sweep> sweeps = parts.values().stream().map(Part::sweep).toList();
    Sweep first = sweeps.get(0);
    requireAll(first.shard().count());
    Map<Integer, List<Measurement>> runs = new TreeMap<>();
    for (Sweep sweep : sweeps) {
      for (Measurement each : sweep.measurements()) {
        runs.computeIfAbsent(each.variant(), unused -> new ArrayList<>()).add(each);
      }
    }
    List<Measurement> merged =
        runs.values().stream().map(each -> combine(each, first.expected())).toList();
    return new Sweep(first.plan(), Shard.WHOLE, first.expected(), merged);
  }

  private void requireAll(int count) {
    int absent = count - parts.size();
    if (absent > 0) {
      List<String> missing =
          IntStream.rangeClosed(1, count)
              .filter(index -> !parts.containsKey(index))
              .limit(MISSING_SHOWN)
              .mapToObj(index -> index + "/" + count)
              .toList();
      throw new SweepFailure(
          (absent == 1 ? "a part is missing: " : absent + " parts are missing: ")
              + String.join(", ", missing)
              + (absent > MISSING_SHOWN ? ", ..." : ""));
    }
  }

  /** Every part times the ends. The least of so many tries would flatter them, so take the mean. */
  private static Measurement combine(List<Measurement> runs, Answer expected) {
    Measurement shown =
        runs.stream().filter(each -> each.contradicts(expected)).findFirst().orElse(runs.get(0));
    double seconds = runs.stream().mapToDouble(Measurement::seconds).average().orElseThrow();
    return shown.withRun(seconds, shown.answer());
  }
}
