package org.tailcast.lattice.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The figures of a sweep. A slowdown is a time over that of the untyped program. */
record Summary(
    boolean sameAnswer,
    int cutOff,
    double untypedSeconds,
    double typedSeconds,
    int worstVariant,
    double worstSlowdown,
    double meanSlowdown,
    double worstOverTyped,
    double meanOverTyped,
    List<Within> within,
    List<Costs.Cost> costs) {

  /** The share of the variants whose slowdown is at most some limit. */
  record Within(double slowdown, double share) {}

  static Summary of(Sweep sweep) {
    List<Measurement> timed = sweep.timed();
    double untyped = sweep.untyped().seconds();
    double typed = sweep.typed().seconds();
    Measurement worst =
        timed.stream().max(Comparator.comparingDouble(Measurement::seconds)).orElseThrow();
    double mean = timed.stream().mapToDouble(Measurement::seconds).average().orElseThrow();
    return new Summary(
        sweep.disagreeing().isEmpty(),
        sweep.cutOff().size(),
        untyped,
        typed,
        worst.variant(),
        worst.seconds() / untyped,
        mean / untyped,
        worst.seconds() / typed,
        mean / typed,
        DoubleStream.of(1.5, 2, 3).mapToObj(limit -> within(limit, timed, sweep)).toList(),
        Costs.estimate(sweep.plan().annotations(), timed));
  }

  private static Within within(double limit, List<Measurement> timed, Sweep sweep) {
    long count =
        timed.stream()
            .filter(each -> each.answer() != null && sweep.slowdown(each) <= limit)
            .count();
    return new Within(limit, count / (double) timed.size());
  }
}
