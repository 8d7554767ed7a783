package org.tailcast.vm.internal.cast.set;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tailcast.vm.internal.cast.TypeTest;

/** Something that depends on which of a few types a value fits, worked out once for each case. */
final class Selection<T> {
  private static final int TABLE_LIMIT = 1_000;

  private final List<? extends TypeTest> guards;
  private final Function<BitSet, T> compute;
  private final Map<BitSet, T> known = new HashMap<>();

  Selection(List<? extends TypeTest> guards, Function<BitSet, T> compute) {
    this.guards = guards;
    this.compute = compute;
  }

  /** A value that misses the only guard is blamed, so its case never matters. */
  boolean isUniform() {
    return guards.size() <= 1;
  }

  T select(Object value) {
    BitSet fitting = new BitSet();
    for (int i = 0; i < guards.size(); i++) {
      fitting.set(i, isUniform() || guards.get(i).test(value));
    }
    if (known.size() > TABLE_LIMIT) {
      known.clear();
    }
    return known.computeIfAbsent(fitting, compute);
  }
}
