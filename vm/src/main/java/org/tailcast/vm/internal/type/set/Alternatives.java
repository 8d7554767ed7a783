package org.tailcast.vm.internal.type.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of tallying. A condition is a list of alternatives, of which none implies another.
 */
final class Alternatives {
  /** {@code lower <= variable <= upper}. */
  record Bounds(SetType lower, SetType upper) {}

  /** The bounds of some flexible variables, which are known by their place in the order. */
  record Alternative(SortedMap<Integer, Bounds> bounds) {}

  static final List<Alternative> ALWAYS = List.of(new Alternative(new TreeMap<>()));
  static final List<Alternative> NEVER = List.of();

  private final SetTypes types;
  private final Set<TypeVariable> flexible;

  Alternatives(SetTypes types, List<TypeVariable> flexible) {
    this.types = types;
    this.flexible = Set.copyOf(flexible);
  }

  /** Whether no substitution changes the type. */
  boolean isFixed(SetType type) {
    return Collections.disjoint(flexible, types.variables().of(type));
  }

  List<Alternative> bounding(int variable, SetType lower, SetType upper) {
    SortedMap<Integer, Bounds> bounds = new TreeMap<>();
    bounds.put(variable, new Bounds(lower, upper));
    return List.of(new Alternative(bounds));
  }

  List<Alternative> or(List<Alternative> left, Supplier<List<Alternative>> right) {
    if (left.size() == 1 && left.get(0).bounds().isEmpty()) {
      return left;
    }
    List<Alternative> either = new ArrayList<>(left);
    right.get().forEach(alternative -> add(alternative, either));
    return either;
  }

  List<Alternative> and(List<Alternative> left, Supplier<List<Alternative>> right) {
    List<Alternative> both = new ArrayList<>();
    for (Alternative second : left.isEmpty() ? NEVER : right.get()) {
      for (Alternative first : left) {
        Alternative merged = merge(first, second);
        if (merged != null) {
          add(merged, both);
        }
      }
    }
    return both;
  }

  /** Null if the two plainly contradict each other. */
  private @Nullable Alternative merge(Alternative left, Alternative right) {
    types.spend(1 + left.bounds().size());
    SortedMap<Integer, Bounds> merged = new TreeMap<>(left.bounds());
    for (var entry : right.bounds().entrySet()) {
      Bounds bounds = merged.merge(entry.getKey(), entry.getValue(), this::tightest);
      SetType excess = types.subtract(bounds.lower(), bounds.upper());
      if (isFixed(excess) && !types.isEmpty(excess)) {
        return null;
      }
    }
    return new Alternative(merged);
  }

  /** A bound that adds nothing is left out, or saturation would meet ever new types. */
  private Bounds tightest(Bounds old, Bounds added) {
    boolean raises = !types.isSubtype(added.lower(), old.lower());
    boolean lowers = !types.isSubtype(old.upper(), added.upper());
    return new Bounds(
        raises ? types.union(old.lower(), added.lower()) : old.lower(),
        lowers ? types.intersect(old.upper(), added.upper()) : old.upper());
  }

  private void add(Alternative added, List<Alternative> alternatives) {
    if (alternatives.stream().noneMatch(other -> implies(added, other))) {
      alternatives.removeIf(other -> implies(other, added));
      alternatives.add(added);
    }
  }

  private boolean implies(Alternative strong, Alternative weak) {
    for (var entry : weak.bounds().entrySet()) {
      types.spend(1);
      Bounds known = strong.bounds().get(entry.getKey());
      if (known == null
          || !types.isSubtype(entry.getValue().lower(), known.lower())
          || !types.isSubtype(known.upper(), entry.getValue().upper())) {
        return false;
      }
    }
    return true;
  }
}
