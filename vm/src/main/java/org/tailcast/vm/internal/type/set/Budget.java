package org.tailcast.vm.internal.type.set;

import org.tailcast.vm.internal.diagnostics.Rejection;

/** Subtyping can take exponential time, so a query that takes too many steps is refused. */
final class Budget {
  static final int STEPS = 8_000_000;

  private int spent;

  void reset() {
    spent = 0;
  }

  void spend(int steps) {
    spent += steps;
    if (spent > STEPS) {
      spent = 0;
      throw new Rejection(
          "these types are too complex: one question about them takes over " + STEPS + " steps",
          null);
    }
  }
}
