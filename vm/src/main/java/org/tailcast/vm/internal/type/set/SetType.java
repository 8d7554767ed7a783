package org.tailcast.vm.internal.type.set;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Text;

/**
 * A static type, as one component for each kind of value. Types are interned by {@link SetTypes},
 * so the same structure is the same object; equivalent types can still be two.
 *
 * <p>Type variables are an ordered decision diagram above the kinds. A type that starts with a
 * variable has the components of both its branches together, so whatever reads only those sees the
 * type without its variables. That is right for emptiness, as a variable can split any set.
 */
public final class SetType {
  /** {@code variable & inside | outside \ variable}. */
  record Split(TypeVariable variable, SetType inside, SetType outside) {}

  final Intervals integers;
  final Intervals characters;
  final Members[] members;
  final Diagram[] diagrams;
  final @Nullable Split split;

  @Nullable Node node;

  /** Empty for good, or under the assumptions of the query that is running. */
  boolean knownEmpty;

  /** A value of this type, once one has been found. */
  @Nullable Object example;

  @Nullable List<Rectangle> rectangles;
  @Nullable List<Box> boxes;
  @Nullable Boolean isHigherOrder;
  @Nullable Set<TypeVariable> variables;

  SetType(
      Intervals integers,
      Intervals characters,
      Members[] members,
      Diagram[] diagrams,
      @Nullable Split split) {
    this.integers = integers;
    this.characters = characters;
    this.members = members;
    this.diagrams = diagrams;
    this.split = split;
  }

  public Intervals integers() {
    return integers;
  }

  /** By code point. */
  public Intervals characters() {
    return characters;
  }

  public Members members(Sort sort) {
    return members[sort.index()];
  }

  Diagram diagram(Constructor kind) {
    return diagrams[kind.index()];
  }

  /** The oldest of the variables outside any constructor, or null if there is none. */
  public @Nullable TypeVariable variable() {
    return split == null ? null : split.variable();
  }

  /** The type, for the values that are in a variable no younger than its own, or that are not. */
  public SetType given(TypeVariable variable, boolean isInside) {
    if (split == null || split.variable() != variable) {
      return this;
    }
    return isInside ? split.inside() : split.outside();
  }

  /** The types that it is directly made of. */
  List<SetType> parts() {
    if (split != null) {
      return List.of(split.inside(), split.outside());
    }
    List<SetType> parts = new ArrayList<>();
    Deque<Diagram> waiting = new ArrayDeque<>(List.of(diagrams));
    Set<Diagram> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      Diagram next = waiting.pop();
      if (!next.isLeaf() && seen.add(next)) {
        for (Node each : next.literal.nodes) {
          parts.add(each.type());
        }
        waiting.addAll(List.of(next.yes, next.either, next.no));
      }
    }
    return parts;
  }

  /** A quick test that is true only of disjoint types, though not of all such. */
  public boolean plainlyMisses(SetType other) {
    for (int i = 0; i < diagrams.length; i++) {
      if (diagrams[i] != Diagram.NONE && other.diagrams[i] != Diagram.NONE) {
        return false;
      }
    }
    boolean misses = integers.misses(other.integers) && characters.misses(other.characters);
    for (int i = 0; misses && i < members.length; i++) {
      misses = members[i].misses(other.members[i]);
    }
    return misses;
  }

  /** False for any value that is no constant. */
  @SuppressWarnings("ReferenceEquality") // Interning makes all characters one object.
  public boolean hasConstant(Object value) {
    if (value instanceof CodePoint character) {
      return characters == Intervals.CHARACTERS
          || characters.contains(BigInteger.valueOf(character.code()));
    }
    Sort sort = Sort.of(value);
    if (sort == null) {
      return Numbers.isInteger(value) && integers.contains(Numbers.big(value));
    }
    Members set = members(sort);
    // A string may be a rope, which it would take long to make into a key.
    boolean isUnlisted = set.longestKey() < (value instanceof Text text ? text.length() : 0);
    return isUnlisted ? set.isCofinite() : set.contains(Sort.key(value));
  }

  /** The one value of a type that is plainly the singleton of a constant. */
  public @Nullable Object onlyConstant() {
    for (Diagram diagram : diagrams) {
      if (diagram != Diagram.NONE) {
        return null;
      }
    }
    int count = integers.countUpToTwo() + characters.countUpToTwo();
    for (Sort sort : Sort.ALL) {
      Members set = members(sort);
      count += !set.isCofinite() ? set.keys().size() : sort == Sort.UNIT ? 1 : 2;
    }
    return count == 1 && split == null ? someConstant() : null;
  }

  @Nullable Object someConstant() {
    if (!integers.isEmpty()) {
      return Numbers.integer(integers.example(BigInteger.ZERO));
    }
    for (Sort sort : Sort.ALL) {
      if (sort == Sort.FLOAT && !characters.isEmpty()) {
        return new CodePoint(characters.example(BigInteger.valueOf('a')).intValue());
      }
      if (!members(sort).isEmpty()) {
        return sort.example(members(sort));
      }
    }
    return null;
  }
}
