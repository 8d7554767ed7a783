package org.tailcast.lattice.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The results of a sweep, or of one part of it, in the order of the variants. */
public record Sweep(Plan plan, Shard shard, Answer expected, List<Measurement> measurements) {
  /** Checks that the pieces fit, since they may come from a file. */
  public Sweep {
    Objects.requireNonNull(expected);
    measurements = List.copyOf(measurements);
    int variants = plan.variants();
    int annotations = plan.annotations().size();
    boolean fits =
        variants >= 2
            && variants <= plan.options().samples()
            && numbers(variants, shard)
                .equals(measurements.stream().map(Measurement::variant).toList())
            && measurements.stream().allMatch(each -> each.kept().size() == annotations);
    if (!fits) {
      throw new IllegalArgumentException("the measurements are not those of the plan");
    }
  }

  static List<Integer> numbers(int variants, Shard shard) {
    return IntStream.range(0, variants).filter(each -> shard.has(each, variants)).boxed().toList();
  }

  /** The variants whose answer is not that of the typed program. */
  public List<Measurement> disagreeing() {
    return measurements.stream().filter(each -> each.contradicts(expected)).toList();
  }

  public List<Measurement> cutOff() {
    return measurements.stream().filter(each -> each.answer() == null).toList();
  }

  /** The time of a wrong answer says nothing. The ends stay, as all else is measured by them. */
  List<Measurement> timed() {
    return measurements.stream()
        .filter(each -> !each.contradicts(expected) || each.equals(untyped()))
        .toList();
  }

  Measurement untyped() {
    return measurements.get(0);
  }

  Measurement typed() {
    return measurements.get(measurements.size() - 1);
  }

  double slowdown(Measurement measurement) {
    return measurement.seconds() / untyped().seconds();
  }
}
