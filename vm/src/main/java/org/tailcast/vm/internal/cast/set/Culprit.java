package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Note;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Pair;

/** Finds the part of a value that keeps it from fitting a type, and the way to it. */
final class Culprit {
  /** A longer way is shown by its two ends. */
  private static final int MOST_STEPS = 8;

  private final SetCasts system;
  private final List<String> steps = new ArrayList<>();
  private Object value;
  private Fit wanted;

  private Culprit(SetCasts system, Object value, Fit wanted) {
    this.system = system;
    this.value = value;
    this.wanted = wanted;
  }

  /** Null if the fault is in no part, but in the value as a whole. */
  static @Nullable Note find(SetCasts system, Object value, Fit wanted) {
    Culprit culprit = new Culprit(system, value, wanted);
    boolean hasMoved = true;
    while (hasMoved) {
      hasMoved = culprit.enterItem();
    }
    return culprit.steps.isEmpty() ? null : new Note(culprit.toString(), null);
  }

  /** Pairs that nest to the right are one list or tuple, as they print. */
  private boolean enterItem() {
    long item = 1;
    for (Pair pair = Pair.behind(value); pair != null; pair = Pair.behind(value), item++) {
      Fit.Pairs pairs = wanted.pairs();
      if (pairs.firsts.length == 0) {
        break;
      }
      if (!fitsAny(pair.first, pairs.firsts)) {
        system.sets.beginQuery();
        value = pair.first;
        wanted = system.fit(system.sets.products().first(wanted.type));
        return steps.add("item " + item);
      }
      value = pair.second;
      wanted = wanted.secondRule().select(pair.first);
    }
    boolean isItem = Pair.behind(value) == null && !Atoms.NIL.equals(value);
    return item > 1 && steps.add(isItem ? "item " + item : "what follows item " + (item - 1));
  }

  private static boolean fitsAny(Object value, Fit[] types) {
    return Arrays.stream(types).anyMatch(type -> type.test(value));
  }

  @Override
  public String toString() {
    List<String> way = new ArrayList<>(steps);
    Collections.reverse(way);
    if (way.size() > MOST_STEPS) {
      way.subList(MOST_STEPS / 2, way.size() - MOST_STEPS / 2).clear();
      way.add(MOST_STEPS / 2, "...");
    }
    return String.join(" of ", way)
        + " is "
        + Notation.brief(value)
        + ", where "
        + wanted.reify()
        + " is expected";
  }
}
