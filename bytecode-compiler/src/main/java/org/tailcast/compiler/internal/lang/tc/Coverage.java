package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;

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

  /** What the arms have taken besides pairs, in unions of 1, 2, 4, ... arms like binary digits. */
  private final Deque<SetType> others = new ArrayDeque<>();

  private int otherCount;

  Coverage(SetTypes sets, SetType subject) {
    this.sets = sets;
    this.subject = subject;
    summands = OverlapIndex.ofPairs(sets, subject);
    arms = new OverlapIndex(sets);
  }

  /** Returns the values that match this pattern and no earlier one. */
  SetType take(SetType pattern) {
    List<SetType> taken = new ArrayList<>();
    if (pattern == sets.any() && arms.isEmpty()) {
      takeOthers(pattern);
      taken.add(subject);
    } else {
      taken.add(takeOthers(sets.subtract(pattern, sets.allPairs())));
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

  private SetType takeOthers(SetType pattern) {
    SetType left = sets.intersect(pattern, subject);
    for (SetType earlier : others) {
      left = sets.subtract(left, earlier);
    }
    SetType merged = pattern;
    for (int count = ++otherCount; count % 2 == 0; count /= 2) {
      merged = sets.union(others.pop(), merged);
    }
    others.push(merged);
    return left;
  }

  private SetType notYetTaken(SetType part) {
    SetType left =
        sets.isEmpty(part) ? part : sets.subtract(part, sets.unionAll(arms.candidates(part)));
    return sets.isEmpty(left) ? sets.empty() : left;
  }
}
