package org.tailcast.programs;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded choices and fresh names. */
final class Dice {
  private final SplittableRandom random;
  private int names;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean chance(int percent) {
    return below(100) < percent;
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  String word(String... options) {
    return options[below(options.length)];
  }

  <T> List<T> several(int least, int most, Supplier<T> source) {
    return Stream.generate(source).limit(between(least, most)).toList();
  }

  String name(String prefix) {
    return prefix + ++names;
  }
}
