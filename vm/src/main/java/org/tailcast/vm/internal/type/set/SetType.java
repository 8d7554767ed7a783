package org.tailcast.vm.internal.type.set;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Numbers;

/**
 * A static type, as one component for each kind of value. Types are interned by {@link SetTypes},
 * so the same structure is the same object; equivalent types can still be two.
 */
public final class SetType {
  final Intervals integers;
  final Members[] members;
  final Diagram pairs;
  final Diagram arrows;

  @Nullable Node node;

  /** Empty for good, or under the assumptions of the query that is running. */
  boolean knownEmpty;

  /** A value of this type, once one has been found. */
  @Nullable Object example;

  @Nullable List<Rectangle> rectangles;

  SetType(Intervals integers, Members[] members, Diagram pairs, Diagram arrows) {
    this.integers = integers;
    this.members = members;
    this.pairs = pairs;
    this.arrows = arrows;
  }

  public Intervals integers() {
    return integers;
  }

  public Members members(Sort sort) {
    return members[sort.index()];
  }

  /** A quick test that is true only of disjoint types, though not of all such. */
  public boolean plainlyMisses(SetType other) {
    boolean misses =
        (pairs == Diagram.NONE || other.pairs == Diagram.NONE)
            && (arrows == Diagram.NONE || other.arrows == Diagram.NONE)
            && integers.misses(other.integers);
    for (int i = 0; misses && i < members.length; i++) {
      misses = members[i].misses(other.members[i]);
    }
    return misses;
  }

  /** False for a pair or a function. */
  public boolean hasConstant(Object value) {
    Sort sort = Sort.of(value);
    if (sort == null) {
      return Numbers.isInteger(value) && integers.contains(Numbers.big(value));
    }
    Members set = members(sort);
    return set.isAll() || (!set.isEmpty() && set.contains(Sort.key(value)));
  }

  /** The one value of a type that is plainly the singleton of a constant. */
  public @Nullable Object onlyConstant() {
    int count = pairs == Diagram.NONE && arrows == Diagram.NONE ? 0 : 2;
    for (Intervals.Range range : integers.ranges()) {
      count += range.least() != null && range.least().equals(range.greatest()) ? 1 : 2;
    }
    for (Sort sort : Sort.ALL) {
      Members set = members(sort);
      count += !set.isCofinite() ? set.keys().size() : sort == Sort.UNIT ? 1 : 2;
    }
    return count == 1 ? someConstant() : null;
  }

  @Nullable Object someConstant() {
    if (!integers.isEmpty()) {
      return Numbers.integer(integers.example());
    }
    for (Sort sort : Sort.ALL) {
      if (!members(sort).isEmpty()) {
        return sort.example(members(sort));
      }
    }
    return null;
  }
}
