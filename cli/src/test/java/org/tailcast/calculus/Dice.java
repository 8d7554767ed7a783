package org.tailcast.calculus;

import java.util.List;
import java.util.SplittableRandom;

/** The choices and fresh names of one program. */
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
    return random.nextInt(least, most + 1);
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

  String name(String prefix) {
    return prefix + ++names;
  }
}
