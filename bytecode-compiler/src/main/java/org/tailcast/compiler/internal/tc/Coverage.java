package org.tailcast.compiler.internal.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.sets.Rectangle;
import org.tailcast.vm.internal.sets.SetType;
import org.tailcast.vm.internal.sets.SetTypes;

/**
 * What is left of a type as the arms of a match take from it.
 *
 * <p>Subtracting each arm from all that is left would take quadratic time. Instead an arm meets
 * only the parts of the type, and the earlier arms, that its constants do not rule out.
 */
final class Coverage {
  private final SetTypes sets;
  private final SetType subject;
  private final OverlapIndex summands;
  private final OverlapIndex arms;

  Coverage(SetTypes sets, SetType subject) {
    this.sets = sets;
    this.subject = subject;
    summands = new OverlapIndex(sets);
    arms = new OverlapIndex(sets);
    for (Rectangle rectangle : sets.products().rectangles(subject)) {
      summands.add(sets.pair(rectangle.first(), rectangle.second()));
    }
  }

  /** Returns the values that match this pattern and no earlier one. */
  SetType take(SetType pattern) {
    List<SetType> taken = new ArrayList<>();
    if (pattern == sets.any() && arms.isEmpty()) {
      taken.add(subject);
    } else {
      taken.add(notYetTaken(sets.intersect(sets.subtract(pattern, sets.allPairs()), subject)));
      for (Rectangle wanted : sets.products().rectangles(pattern)) {
        for (SetType summand : summands.candidates(sets.pair(wanted.first(), wanted.second()))) {
          for (Rectangle offered : sets.products().rectangles(summand)) {
            SetType first = sets.intersect(wanted.first(), offered.first());
            SetType second = sets.intersect(wanted.second(), offered.second());
            taken.add(notYetTaken(sets.pair(first, second)));
          }
        }
      }
    }
    arms.add(pattern);
    return sets.unionAll(taken);
  }

  private SetType notYetTaken(SetType part) {
    SetType left =
        sets.isEmpty(part) ? part : sets.subtract(part, sets.unionAll(arms.candidates(part)));
    return sets.isEmpty(left) ? sets.empty() : left;
  }
}
