package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.Clause;
import org.tailcast.vm.internal.type.set.Intervals;
import org.tailcast.vm.internal.type.set.Literal;
import org.tailcast.vm.internal.type.set.Members;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.value.Atoms;

/** Finds a readable way to write a static type that has been computed. */
final class Reifier {
  /** Of the eight kinds of value. A type with most of so many is written as a negation. */
  private static final int MOST_KINDS = 5;

  private final GradualTypes types;
  private final SetTypes sets;
  private final Map<SetType, GradualType> names = new HashMap<>();
  private final Map<SetType, GradualType> written = new HashMap<>();

  /** The types being written, each with its {@code rec} once a part has needed one. */
  private final Map<SetType, @Nullable GradualType> open = new HashMap<>();

  Reifier(GradualTypes types, SetTypes sets) {
    this.types = types;
    this.sets = sets;
  }

  /** The first name for a type wins, except that an alias is better than a {@code rec}. */
  void suggest(SetType type, GradualType name) {
    GradualType earlier = names.get(type);
    if (earlier == null || earlier.form == GradualType.Form.REC) {
      names.put(type, name);
    }
  }

  GradualType reify(SetType type) {
    try {
      return visit(type);
    } catch (Rejection overBudget) {
      // Some of what has been written may mention a rec that will now never be defined.
      written.clear();
      open.clear();
      throw overBudget;
    }
  }

  private GradualType visit(SetType type) {
    GradualType known = names.getOrDefault(type, written.get(type));
    if (known != null) {
      return known;
    }
    if (open.containsKey(type)) {
      return open.computeIfAbsent(type, unused -> types.newRec());
    }
    open.put(type, null);
    GradualType result =
        kindsMostlyHeld(type) >= MOST_KINDS ? complement(sets.negate(type)) : summands(type);
    GradualType rec = open.remove(type);
    if (rec != null) {
      rec.define(result);
      result = rec;
    }
    result.meanings.putIfAbsent(Reading.UPPER, type);
    written.put(type, result);
    return result;
  }

  private GradualType complement(SetType rest) {
    if (sets.isEmpty(rest)) {
      return types.any();
    }
    GradualType name = names.get(rest);
    return types.negation(name != null ? name : summands(rest));
  }

  private int kindsMostlyHeld(SetType type) {
    List<Intervals.Range> ranges = type.integers().ranges();
    int kinds = !ranges.isEmpty() && ranges.get(0).least() == null ? 1 : 0;
    for (Sort sort : Sort.ALL) {
      kinds += type.members(sort).isCofinite() ? 1 : 0;
    }
    kinds += sets.intersect(type, sets.allPairs()) == sets.allPairs() ? 1 : 0;
    return kinds + (sets.intersect(type, sets.allFunctions()) == sets.allFunctions() ? 1 : 0);
  }

  private GradualType summands(SetType type) {
    List<GradualType> parts = new ArrayList<>();
    parts.add(integers(type));
    for (Sort sort : Sort.ALL) {
      parts.add(constants(sort, type.members(sort)));
    }
    for (Clause clause : sets.products().clauses(type)) {
      parts.add(pairs(clause));
    }
    for (Clause clause : sets.arrows().clauses(type)) {
      parts.add(functions(clause));
    }
    return types.union(parts);
  }

  private GradualType integers(SetType type) {
    List<Intervals.Range> ranges = type.integers().ranges();
    int last = ranges.size() - 1;
    if (last > 0 && ranges.get(0).least() == null && ranges.get(last).greatest() == null) {
      GradualType all = types.named("Int");
      return without(all, List.of(integers(sets.subtract(sets.integers(null, null), type))));
    }
    List<GradualType> parts = new ArrayList<>();
    for (Intervals.Range range : ranges) {
      parts.add(types.interval(range.least(), range.greatest()));
    }
    return types.union(parts);
  }

  private GradualType constants(Sort sort, Members members) {
    List<GradualType> listed = new ArrayList<>();
    List<String> keys = new ArrayList<>(members.keys());
    if (sort == Sort.ATOM && keys.contains(Atoms.TRUE) && keys.contains(Atoms.FALSE)) {
      keys.removeAll(List.of(Atoms.TRUE, Atoms.FALSE));
      listed.add(types.named("Bool"));
    }
    for (String key : keys) {
      listed.add(types.singleton(sort.constant(key)));
    }
    return members.isCofinite()
        ? without(types.named(sort.typeName()), listed)
        : types.union(listed);
  }

  private GradualType pairs(Clause clause) {
    Rectangle bound = sets.products().bound(clause);
    List<GradualType> holes = new ArrayList<>();
    for (Literal hole : clause.negatives()) {
      if (sets.overlap(bound.first(), hole.left()) && sets.overlap(bound.second(), hole.right())) {
        holes.add(types.pair(visit(hole.left()), visit(hole.right())));
      }
    }
    GradualType name = names.get(sets.pair(bound.first(), bound.second()));
    if (name != null) {
      return without(name, holes);
    }
    GradualType first = meet(clause.positives().stream().map(Literal::left).toList());
    GradualType second = meet(clause.positives().stream().map(Literal::right).toList());
    return without(types.pair(first, second), holes);
  }

  /** Keeps to the types that were written: their intersections could go on for very long. */
  private GradualType meet(List<SetType> components) {
    List<SetType> least = new ArrayList<>();
    for (SetType component : components) {
      if (least.stream().noneMatch(kept -> sets.isSubtype(kept, component))) {
        least.removeIf(kept -> sets.isSubtype(component, kept));
        least.add(component);
      }
    }
    return types.intersection(least.stream().map(this::visit).toList());
  }

  private GradualType functions(Clause clause) {
    List<GradualType> arrows = arrows(clause.positives());
    return without(
        arrows.isEmpty() ? types.named("Fun") : types.intersection(arrows),
        arrows(clause.negatives()));
  }

  private List<GradualType> arrows(List<Literal> literals) {
    List<GradualType> arrows = new ArrayList<>();
    for (Literal arrow : literals) {
      arrows.add(types.arrow(visit(arrow.left()), visit(arrow.right())));
    }
    return arrows;
  }

  private GradualType without(GradualType whole, List<GradualType> holes) {
    return holes.isEmpty()
        ? whole
        : types.intersection(List.of(whole, types.negation(types.union(holes))));
  }
}
