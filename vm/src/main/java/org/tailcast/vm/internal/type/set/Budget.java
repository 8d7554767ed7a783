package org.tailcast.vm.internal.type.set;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** Subtyping can take exponential time, so a query that takes too many steps is refused. */
final class Budget {
  static final int STEPS = 8_000_000;

  private int spent;
  private int limit = STEPS;

  void reset() {
    spent = 0;
  }

  <T> @Nullable T within(int steps, Supplier<T> work) {
    int outerSpent = spent;
    int outerLimit = limit;
    spent = 0;
    limit = Math.min(steps, STEPS);
    try {
      return work.get();
    } catch (Rejection overBudget) {
      return null;
    } finally {
      spent = outerSpent;
      limit = outerLimit;
    }
  }

  void spend(int steps) {
    spent += steps;
    if (spent > limit) {
      spent = 0;
      throw new Rejection(
          "these types are too complex: one question about them takes over " + STEPS + " steps",
          null);
    }
  }
}
