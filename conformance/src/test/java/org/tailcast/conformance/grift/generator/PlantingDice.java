package org.tailcast.conformance.grift.generator;

import org.tailcast.conformance.dice.Dice;

/** Dice that also give fresh labels, and know whether failures are being planted just now. */
final class PlantingDice extends Dice {
  private int labels;
  private int liePercent;
  private int errorPercent;

  PlantingDice(long seed) {
    super(seed);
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
