package org.tailcast.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The choices and fresh names of one program, and whether it is planting failures just now. */
final class Dice {
  private final SplittableRandom random;
  private int names;
  private int labels;
  private int liePercent;
  private int errorPercent;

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
    List<T> items = new ArrayList<>();
    for (int remaining = between(least, most); remaining > 0; remaining--) {
      items.add(source.get());
    }
    return items;
  }

  String name(String prefix) {
    return prefix + ++names;
  }

  String label() {
    return "L" + ++labels;
  }

  void plant(int lies, int errors) {
    liePercent = lies;
    errorPercent = errors;
  }

  /** Whether to plant a cast failure here. */
  boolean lies() {
    return chance(liePercent);
  }

  /** Whether to plant a run-time error other than blame here. */
  boolean errs() {
    return chance(errorPercent);
  }
}
