package org.tailcast.conformance.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.tailcast.vm.internal.diagnostics.LargeStack;

/**
 * The seeds of one property, and a tally of the cases that it met. The system properties {@code
 * programs} and {@code seed} choose how many seeds, and the first.
 */
public final class Seeds {
  private final long first = Long.getLong("seed", 0);
  private final long usualCount;
  private final long count;
  private final Map<String, Long> tally = new TreeMap<>();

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
