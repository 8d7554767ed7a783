package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.TupleLayouts;

/** Finds the entry for which a semantics refuses a type pool, since the refusal does not say. */
final class TypeFaults {
  private TypeFaults() {}

  /** Throws a {@link Rejection} at the first entry that is, or holds, no type of the semantics. */
  static void check(Semantics semantics, TypePool pool) {
    List<TypeEntry> entries = pool.entries();
    Rejection fault = refusal(semantics, entries);
    int good = 0;
    int bad = entries.size();
    while (fault != null && bad - good > 1) {
      int middle = (good + bad) >>> 1;
      Rejection earlier = refusal(semantics, reachableFromFirst(middle, entries));
      if (earlier == null) {
        good = middle;
      } else {
        bad = middle;
        fault = earlier;
      }
    }
    if (fault != null) {
      throw new Rejection(fault.reason(), pool.spans().get(bad - 1));
    }
  }

  private static @Nullable Rejection refusal(Semantics semantics, List<TypeEntry> entries) {
    try {
      semantics.open(entries, new TupleLayouts());
      return null;
    } catch (Rejection fault) {
      return fault;
    }
  }

  private static List<TypeEntry> reachableFromFirst(int count, List<TypeEntry> entries) {
    List<Integer> order = new ArrayList<>();
    Map<Integer, Integer> renumbered = new HashMap<>();
    for (int index = 0; index < count; index++) {
      order.add(index);
      renumbered.put(index, index);
    }
    List<TypeEntry> reached = new ArrayList<>();
    while (reached.size() < order.size()) {
      TypeEntry entry = entries.get(order.get(reached.size()));
      List<Integer> parts = new ArrayList<>();
      for (int part : entry.parts()) {
        if (renumbered.putIfAbsent(part, order.size()) == null) {
          order.add(part);
        }
        parts.add(renumbered.get(part));
      }
      reached.add(new TypeEntry(entry.constructor(), parts));
    }
    return reached;
  }
}
