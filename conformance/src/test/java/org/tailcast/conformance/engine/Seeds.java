package org.tailcast.conformance.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.tailcast.vm.internal.diagnostics.LargeStack;

/**
 * The seeds of one property, and a tally of the cases that it met. The system properties {@code
 * programs} and {@code seed} choose how many seeds, and the first.
 */
public final class Seeds {
  private static final int SHOWN = 5;

  private final long first = Long.getLong("seed", 0);
  private final long usualCount;
  private final long count;
  private final Map<String, Long> tally = new TreeMap<>();
  private final List<Long> refuted = new ArrayList<>();
  private final StringBuilder counterexamples = new StringBuilder();

  public Seeds(long usualCount) {
    this.usualCount = usualCount;
    count = Long.getLong("programs", usualCount);
  }

  /** Checks each seed, and prints the tally. */
  public void forEach(LongConsumer property) {
    // One large thread for all the runs is quicker than one for each.
    LargeStack.call(
        () -> {
          for (long seed = first; seed < first + count; seed++) {
            try {
              property.accept(seed);
            } catch (RuntimeException | StackOverflowError crash) {
              throw new AssertionError(crash + " on seed " + seed, crash);
            }
          }
          return count;
        });
    System.out.println("Met on " + count + " seeds: " + tally);
  }

  /** Notes a failure and goes on. Only the first few are put into words, which may be slow. */
  public void refute(long seed, Supplier<String> counterexample) {
    refuted.add(seed);
    if (refuted.size() <= SHOWN) {
      counterexamples.append("# seed " + seed + ": " + counterexample.get() + "\n");
    }
  }

  public void assertNoCounterexample() {
    assertTrue(refuted.isEmpty(), () -> "fails on the seeds " + refuted + "\n" + counterexamples);
  }

  public void met(Object what) {
    tally.merge(what.toString(), 1L, Long::sum);
  }

  public long times(Object what) {
    return tally.getOrDefault(what.toString(), 0L);
  }

  public long count() {
    return count;
  }

  /** A run that is shorter than usual is there to repeat a failure, and need meet nothing. */
  public void require(Object what, int perHundredSeeds) {
    assertTrue(
        count < usualCount || times(what) * 100 >= count * perHundredSeeds,
        () -> "too few of " + what + " on " + count + " seeds: " + tally);
  }
}
