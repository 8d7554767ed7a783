package org.tailcast.vm.internal.cast.reified;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailcast.vm.internal.type.reified.TypeValue;

/**
 * Shortens a list of steps without changing what it does or which step it blames.
 *
 * <p>At any place inside the types, the heads that a value meets can only rise in the order of base
 * types, or it is blamed. A <i>round</i> is a stretch in which every step of the list occurs. After
 * two rounds each head has come both before and after every other, so all are equal, and more steps
 * of the same set change nothing. Arguments go the other way, so the last two rounds stay too.
 * Between them, any stretch that ends at the type where it began is dropped.
 */
final class Rounds {
  private static final int KEPT_AT_EACH_END = 2;

  private Rounds() {}

  static List<Step> shorten(List<Step> steps) {
    List<Step> result = new ArrayList<>();
    shorten(steps, result);
    return result;
  }

  private static void shorten(List<Step> steps, List<Step> result) {
    if (steps.size() <= 2 * KEPT_AT_EACH_END) {
      result.addAll(steps);
      return;
    }
    Map<Step, Integer> counts = new HashMap<>();
    for (Step step : steps) {
      counts.put(step, counts.getOrDefault(step, 0) + 1);
    }
    // The stretches between these marks have fewer different steps, and are treated alike.
    List<Step> kept = steps;
    BitSet marks = new BitSet();
    for (int i = 0; i < steps.size(); i++) {
      marks.set(i, counts.getOrDefault(steps.get(i), 0) < 2 * KEPT_AT_EACH_END);
    }
    if (marks.isEmpty()) {
      kept = withoutLoops(steps, counts.size());
      marks = roundEnds(kept, counts.size());
    }
    int start = 0;
    for (int mark = marks.nextSetBit(0); mark >= 0; mark = marks.nextSetBit(start)) {
      shorten(kept.subList(start, mark), result);
      result.add(kept.get(mark));
      start = mark + 1;
    }
    shorten(kept.subList(start, kept.size()), result);
  }

  private static List<Step> withoutLoops(List<Step> steps, int different) {
    List<Step> backwards = new ArrayList<>(steps);
    Collections.reverse(backwards);
    int from = lengthOfKeptRounds(steps, different);
    int to = steps.size() - lengthOfKeptRounds(backwards, different);
    if (from >= to) {
      return steps;
    }
    Map<TypeValue, Integer> lastReached = new HashMap<>();
    for (int i = from - 1; i < to; i++) {
      lastReached.put(steps.get(i).target(), i);
    }
    List<Step> kept = new ArrayList<>(steps.subList(0, from - 1));
    int next = from - 1;
    while (next < to) {
      kept.add(steps.get(next));
      next = lastReached.getOrDefault(steps.get(next).target(), next) + 1;
    }
    kept.addAll(steps.subList(to, steps.size()));
    return kept;
  }

  private static int lengthOfKeptRounds(List<Step> steps, int different) {
    BitSet ends = roundEnds(steps, different);
    int length = 0;
    for (int round = 0; round < KEPT_AT_EACH_END; round++) {
      int end = ends.nextSetBit(length);
      length = end < 0 ? steps.size() : end + 1;
    }
    return length;
  }

  private static BitSet roundEnds(List<Step> steps, int different) {
    BitSet ends = new BitSet();
    Set<Step> seen = new HashSet<>();
    for (int i = 0; i < steps.size(); i++) {
      if (seen.add(steps.get(i)) && seen.size() == different) {
        ends.set(i);
        seen.clear();
      }
    }
    return ends;
  }
}
