package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Pattern;
import org.tailcast.compiler.internal.lang.tc.typed.OverlapIndex;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Example;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/**
 * What is left of a type as the arms of a match take from it.
 *
 * <p>Subtracting each arm from all that is left would take quadratic time. Instead an arm meets
 * only the parts of the type, and the earlier arms, that its constants do not rule out. Where arms
 * overlap in many ways, what is left can still be too large to write down. An arm then gets all
 * that its pattern matches, and a {@link PatternMatrix} says whether any of that is left.
 */
final class Coverage {
  /** What one exact leftover may cost, and what each arm and each case of the type adds to that. */
  private static final int STEPS = 30_000;

  private static final int STEPS_EACH = 400;

  private final Checker checker;
  private final SetTypes sets;
  private final GradualType type;
  private final SetType subject;
  private final OverlapIndex summands;
  private final OverlapIndex arms;
  private final List<SetType> patterns = new ArrayList<>();
  private final PatternMatrix matrix;

  /**
   * What the arms have taken besides pairs and records, in unions of 1, 2, 4, ... like binary
   * digits.
   */
  private final Deque<SetType> others = new ArrayDeque<>();

  /** With so many earlier arms in its way, a leftover has been too dear. */
  private int tooMany = Integer.MAX_VALUE;

  /** Whether even the matrix has been too dear. Any later arm is then taken to be reachable. */
  private boolean isTooHard;

  private int depth;
  private @Nullable List<SetType> subjectRecords;

  Coverage(Checker checker, GradualType type) {
    this.checker = checker;
    this.type = type;
    sets = checker.sets;
    subject = type.isStatic() ? checker.types.upper(type) : sets.any();
    summands = OverlapIndex.ofPairs(sets, subject);
    arms = new OverlapIndex(sets);
    matrix = new PatternMatrix(sets);
  }

  /** Does some work with the type of the values that match a pattern and no earlier one. */
  <T> T take(SetType pattern, Function<GradualType, T> work) {
    List<SetType> rivals = rivals(pattern);
    if (rivals.isEmpty() || checker.firstRelease.hasItsRules) {
      return work.apply(asType(left(pattern)));
    }
    T exact =
        rivals.size() >= tooMany
            ? null
            : sets.within(allowance(), () -> work.apply(asType(left(pattern))));
    if (exact != null) {
      return exact;
    }
    tooMany = Math.min(tooMany, rivals.size());
    SetType matched = sets.intersect(subject, pattern);
    Boolean isTaken =
        isTooHard
            ? null
            : sets.within(allowance(), () -> matrix.missed(matched, rivals, depth) == null);
    isTooHard = isTaken == null;
    return work.apply(
        Boolean.TRUE.equals(isTaken)
            ? checker.types.empty()
            : asType(sets.union(leftOfOthers(pattern), sets.intersect(matched, compound()))));
  }

  /** Every earlier arm that overlaps some values, and perhaps others. */
  private List<SetType> rivals(SetType values) {
    boolean areRecords = sets.intersect(values, sets.all(Constructor.RECORD)) == values;
    return arms.candidates(values).stream()
        .filter(arm -> !areRecords || !checker.shapes.areRecordsApart(values, arm))
        .toList();
  }

  private int allowance() {
    return STEPS
        + STEPS_EACH
            * (patterns.size()
                + sets.products().rectangles(subject).size()
                + sets.records().boxes(subject).size());
  }

  private GradualType asType(SetType taken) {
    if (taken == subject && type.isStatic()) {
      return type;
    }
    return type.isStatic() ? checker.types.reify(taken) : checker.shapes.restrict(type, taken);
  }

  /** Takes the values of an arm away. */
  void add(SetType values, Pattern written) {
    patterns.add(values);
    arms.add(values);
    depth = Math.max(depth, depthOf(written));
    SetType merged = sets.subtract(values, compound());
    for (int count = patterns.size(); count % 2 == 0; count /= 2) {
      merged = sets.union(others.pop(), merged);
    }
    others.push(merged);
  }

  private static int depthOf(Pattern pattern) {
    int deepest = 0;
    for (Pattern part : pattern.parts()) {
      deepest = Math.max(deepest, depthOf(part));
    }
    return deepest + 1;
  }

  /** Whether some arm takes a value of a type. */
  boolean meets(SetType values) {
    return patterns.stream().anyMatch(pattern -> sets.overlap(pattern, values));
  }

  /** A value of a type that no arm takes; null if there is none. */
  @Nullable Object missed(SetType values) {
    if (patterns.contains(sets.any())) {
      return null;
    }
    Object constant = sets.example(withoutOthers(sets.subtract(values, compound())));
    if (constant != null && !(constant instanceof Example)) {
      return constant;
    }
    for (SetType part : compoundParts(values)) {
      Object example = matrix.missed(part, rivals(part), depth);
      if (example != null) {
        return example;
      }
    }
    return constant;
  }

  private List<SetType> compoundParts(SetType values) {
    List<SetType> parts = new ArrayList<>();
    for (Rectangle rectangle : sets.products().rectangles(values)) {
      parts.add(sets.pair(rectangle.first(), rectangle.second()));
    }
    parts.addAll(recordCases(values));
    return parts;
  }

  private List<SetType> recordCases(SetType values) {
    SetType records = sets.intersect(values, sets.all(Constructor.RECORD));
    if (sets.isEmpty(records)
        || sets.records().boxes(records).size() == 1
        || records.variable() != null) {
      return sets.isEmpty(records) ? List.of() : List.of(records);
    }
    GradualType written = checker.types.reify(records);
    GradualType body = written.isBinder() ? written.part(0) : written;
    return body.form() == GradualType.Form.UNION
        ? body.parts().stream().map(checker.types::upper).toList()
        : List.of(records);
  }

  private SetType compound() {
    return sets.union(sets.allPairs(), sets.all(Constructor.RECORD));
  }

  private SetType left(SetType pattern) {
    if (patterns.isEmpty() && pattern == sets.any()) {
      return subject;
    }
    if (subject.variable() != null || pattern.variable() != null) {
      return notYetTaken(sets.intersect(subject, pattern));
    }
    List<SetType> taken = new ArrayList<>(List.of(leftOfOthers(pattern)));
    for (Rectangle wanted : sets.products().rectangles(pattern)) {
      for (SetType summand : summands.candidates(sets.pair(wanted.first(), wanted.second()))) {
        for (Rectangle offered : sets.products().rectangles(summand)) {
          SetType first = sets.intersect(wanted.first(), offered.first());
          SetType second = sets.intersect(wanted.second(), offered.second());
          taken.add(notYetTaken(sets.pair(first, second)));
        }
      }
    }
    if (!pattern.plainlyMisses(sets.all(Constructor.RECORD))) {
      subjectRecords = subjectRecords == null ? recordCases(subject) : subjectRecords;
      for (SetType record : subjectRecords) {
        if (!checker.shapes.areRecordsApart(record, pattern)) {
          taken.add(
              notYetTaken(
                  sets.isSubtype(record, pattern) ? record : sets.intersect(record, pattern)));
        }
      }
    }
    return sets.unionAll(taken);
  }

  private SetType leftOfOthers(SetType pattern) {
    return withoutOthers(sets.intersect(sets.subtract(pattern, compound()), subject));
  }

  private SetType withoutOthers(SetType values) {
    SetType left = values;
    for (SetType earlier : others) {
      left = sets.subtract(left, earlier);
    }
    return left;
  }

  private SetType notYetTaken(SetType part) {
    SetType left = sets.isEmpty(part) ? part : sets.subtract(part, sets.unionAll(rivals(part)));
    return sets.isEmpty(left) ? sets.empty() : left;
  }
}
