package org.tailcast.lattice.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Runs the variants of a sweep, one at a time. */
public final class Sweeper {
  private final Plan plan;
  private final List<Variant> variants;
  private final Runner runner;
  private final Map<Integer, Measurement> results = new TreeMap<>();
  private @Nullable Answer expected;

  public Sweeper(Plan plan, List<Variant> variants, Runner runner) {
    this.plan = plan;
    this.variants = variants;
    this.runner = runner;
  }

  /** Repeats come in rounds, so that a busy spell of the machine spoils one run of each at most. */
  public Sweep run(Shard shard, Progress progress) {
    List<Integer> order = order(shard);
    int total = order.size() * plan.options().repeat();
    try {
      for (int done = 0; done < total; done++) {
        progress.show(done, total);
        measure(order.get(done % order.size()));
      }
      progress.show(total, total);
    } finally {
      progress.clear();
    }
    return new Sweep(plan, shard, Objects.requireNonNull(expected), List.copyOf(results.values()));
  }

  /** The ends come first. The rest are shuffled, lest a drift in speed look like a trend. */
  private List<Integer> order(Shard shard) {
    List<Integer> order = new ArrayList<>(Sweep.numbers(variants.size(), shard));
    Collections.rotate(order, 1);
    Collections.shuffle(order.subList(2, order.size()), new Random(plan.options().seed()));
    return order;
  }

  private void measure(int number) {
    Measurement earlier = results.get(number);
    if (earlier != null && isSettled(earlier)) {
      return;
    }
    Variant variant = variants.get(number);
    Runner.Run run = runner.run(variant.text(), plan.options().timeoutSeconds());
    if (earlier == null) {
      checkEnd(number, run.answer());
    }
    Measurement now =
        new Measurement(number, variant.share(), variant.kept(), run.seconds(), run.answer());
    if (earlier == null
        || now.seconds() < earlier.seconds()
        || now.contradicts(Objects.requireNonNull(expected))) {
      results.put(number, now);
    }
  }

  /** A later run must not hide a wrong answer, and a cut-off is not worth waiting for twice. */
  private boolean isSettled(Measurement measurement) {
    return measurement.answer() == null
        || measurement.contradicts(Objects.requireNonNull(expected));
  }

  private void checkEnd(int number, @Nullable Answer answer) {
    boolean isTyped = number == variants.size() - 1;
    if (answer == null && (isTyped || number == 0)) {
      throw new SweepFailure(
          SweepFailure.Kind.TIME,
          "the %s program was still running after %s s; raise --timeout"
              .formatted(isTyped ? "typed" : "untyped", plan.options().timeoutSeconds()));
    }
    if (answer != null && isTyped) {
      if (answer.exitCode() != 0) {
        throw new ProgramFailure(answer.diagnostic(), answer.exitCode());
      }
      expected = answer;
    }
  }
}
