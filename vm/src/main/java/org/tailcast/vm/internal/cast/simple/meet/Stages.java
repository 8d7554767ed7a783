package org.tailcast.vm.internal.cast.simple.meet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;

/**
 * Pending casts that are applied in turn. The meet of their types would tell whether a value fails,
 * but not at which of them.
 */
final class Stages implements Cast {
  final List<Threesome> steps;
  private final MeetCasts system;
  private @Nullable Cast lastPending;
  private Cast lastComposition = this;

  Stages(MeetCasts system, List<Threesome> steps) {
    this.system = system;
    this.steps = steps;
  }

  /**
   * Leaves out the rounds of a loop that nothing can notice. Only a cast that is new to the value
   * tells it more, so each stretch between two such casts is shortened by itself.
   */
  static List<Threesome> shorten(List<Threesome> steps) {
    List<Threesome> kept = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    int start = 0;
    for (int i = 0; i < steps.size(); i++) {
      if (seen.add(steps.get(i).key)) {
        addWithoutRounds(steps.subList(start, i), kept);
        kept.add(steps.get(i));
        start = i + 1;
      }
    }
    addWithoutRounds(steps.subList(start, steps.size()), kept);
    return List.copyOf(kept);
  }

  /**
   * The first use of a cast stays, as a tuple may have become too short for it. The last stays, as
   * it leaves its position on the functions that it wraps.
   */
  private static void addWithoutRounds(List<Threesome> stretch, List<Threesome> kept) {
    Map<Object, Integer> last = new HashMap<>();
    for (int i = 0; i < stretch.size(); i++) {
      last.put(stretch.get(i).key, i);
    }
    Set<Object> seen = new HashSet<>();
    int lastThatStays = kept.size();
    for (int i = 0; i < stretch.size(); i++) {
      Threesome step = stretch.get(i);
      if (seen.add(step.key) || last.getOrDefault(step.key, i) == i) {
        lastThatStays = kept.size();
      }
      for (int earlier = lastThatStays; earlier < kept.size(); earlier++) {
        if (kept.get(earlier).key.equals(step.key)) {
          kept.subList(earlier, kept.size()).clear();
        }
      }
      kept.add(step);
    }
  }

  @Override
  public Object apply(Object value) {
    Object result = value;
    for (Threesome step : steps) {
      result = step.apply(result);
    }
    return result;
  }

  @Override
  public Cast before(Cast pending) {
    if (pending != lastPending) {
      lastComposition = system.compose(this, pending);
      lastPending = pending;
    }
    return lastComposition;
  }

  @Override
  public boolean isIdentity() {
    return false;
  }

  @Override
  public int size() {
    return steps.size();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ");
    for (Threesome step : steps) {
      text.add(step.toString());
    }
    return text.toString();
  }
}
