package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.TypeTest;

/** Something that depends on which of a few types a value fits, worked out once for each case. */
final class Selection<T> {
  private static final int TABLE_LIMIT = 1_000;

  /** Up to this many guards, the cases are the places of a list. */
  private static final int FEW_GUARDS = 6;

  private final List<? extends TypeTest> guards;
  private final Function<BitSet, T> compute;
  private final Map<BitSet, T> known = new HashMap<>();
  private final List<@Nullable T> byMask;

  Selection(List<? extends TypeTest> guards, Function<BitSet, T> compute) {
    this.guards = guards;
    this.compute = compute;
    byMask =
        new ArrayList<>(
            Collections.nCopies(guards.size() > FEW_GUARDS ? 0 : 1 << guards.size(), null));
  }

  /** A value that misses the only guard is blamed, so its case never matters. */
  boolean isUniform() {
    return guards.size() <= 1;
  }

  T select(Object value) {
    if (byMask.isEmpty()) {
      return selectAmongMany(value);
    }
    int mask = 0;
    for (int i = 0; i < guards.size(); i++) {
      mask |= (isUniform() || guards.get(i).test(value)) ? 1 << i : 0;
    }
    T selected = byMask.get(mask);
    if (selected == null) {
      selected = compute.apply(BitSet.valueOf(new long[] {mask}));
      byMask.set(mask, selected);
    }
    return selected;
  }

  private T selectAmongMany(Object value) {
    BitSet fitting = new BitSet();
    for (int i = 0; i < guards.size(); i++) {
      fitting.set(i, guards.get(i).test(value));
    }
    if (known.size() > TABLE_LIMIT) {
      known.clear();
    }
    return known.computeIfAbsent(fitting, compute);
  }
}
