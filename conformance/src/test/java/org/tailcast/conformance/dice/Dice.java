package org.tailcast.conformance.dice;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded choices and fresh names. */
public class Dice {
  private final SplittableRandom random;
  private int names;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public int between(int least, int most) {
    return least + below(most - least + 1);
  }

  public boolean chance(int percent) {
    return below(100) < percent;
  }

  public <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  public String word(String... options) {
    return options[below(options.length)];
  }

  public <T> List<T> several(int least, int most, Supplier<T> source) {
    return Stream.generate(source).limit(between(least, most)).toList();
  }

  public String name(String prefix) {
    return prefix + ++names;
  }
}
