package org.tailcast.vm.internal.type.set.gradual;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Clause;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Intervals;
import org.tailcast.vm.internal.type.set.Literal;
import org.tailcast.vm.internal.type.set.Members;
import org.tailcast.vm.internal.type.set.Node;
import org.tailcast.vm.internal.type.set.Records;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.type.set.TypeVariable;
import org.tailcast.vm.internal.value.Atoms;

/** Finds a readable way to write a static type that has been computed. */
final class Reifier {
  /** Of the eleven kinds of value. A type with most of so many is written as a negation. */
  private static final int MOST_KINDS = 6;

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
    GradualType result = write(type);
    GradualType rec = open.remove(type);
    if (rec != null) {
      rec.define(result);
      result = rec;
    }
    result.meanings.putIfAbsent(Reading.UPPER, type);
    written.put(type, result);
    return result;
  }

  private GradualType write(SetType type) {
    TypeVariable variable = type.variable();
    if (variable == null) {
      return kindsMostlyHeld(type) >= MOST_KINDS ? complement(sets.negate(type)) : summands(type);
    }
    GradualType name = Objects.requireNonNull(names.get(sets.variable(variable)));
    SetType inside = type.given(variable, true);
    SetType outside = type.given(variable, false);
    if (sets.isSubtype(outside, inside)) {
      return types.union(List.of(bounded(name, inside), plain(outside)));
    }
    GradualType without = bounded(types.negation(name), outside);
    return types.union(
        List.of(sets.isSubtype(inside, outside) ? plain(inside) : bounded(name, inside), without));
  }

  private GradualType bounded(GradualType variable, SetType bound) {
    return sets.isEmpty(bound)
        ? types.empty()
        : types.intersection(List.of(variable, plain(bound)));
  }

  /** Never the variable of a rec, which would stand outside any constructor. */
  private GradualType plain(SetType type) {
    return open.containsKey(type) ? write(type) : visit(type);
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
    for (Constructor kind : Constructor.ALL) {
      kinds += sets.intersect(type, sets.all(kind)) == sets.all(kind) ? 1 : 0;
    }
    return kinds + (holdsMostCharacters(type) ? 1 : 0);
  }

  private static boolean holdsMostCharacters(SetType type) {
    return type.characters().contains(BigInteger.valueOf(Character.MAX_CODE_POINT));
  }

  private GradualType summands(SetType type) {
    List<GradualType> parts = new ArrayList<>();
    parts.add(integers(type));
    for (Sort sort : Sort.ALL) {
      if (sort == Sort.FLOAT) {
        parts.add(characters(type));
      }
      parts.add(constants(sort, type.members(sort)));
    }
    for (Clause clause : sets.products().clauses(type)) {
      parts.add(pairs(clause));
    }
    for (Clause clause : sets.arrows().clauses(type)) {
      parts.add(functions(clause));
    }
    for (Clause clause : sets.records().clauses(type)) {
      parts.add(records(clause));
    }
    for (Constructor kind : Constructor.CELLS) {
      for (Clause clause : sets.cells().clauses(type, kind)) {
        List<GradualType> views = cells(kind, clause.positives());
        parts.add(
            without(
                views.isEmpty() ? types.all(kind) : types.intersection(views),
                cells(kind, clause.negatives())));
      }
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

  private GradualType characters(SetType type) {
    if (holdsMostCharacters(type)) {
      SetType missing = sets.subtract(sets.characters(null, null), type);
      return without(
          types.named("Char"), sets.isEmpty(missing) ? List.of() : List.of(characters(missing)));
    }
    List<GradualType> parts = new ArrayList<>();
    for (Intervals.Range range : type.characters().ranges()) {
      int least = Objects.requireNonNull(range.least()).intValue();
      int greatest = Objects.requireNonNull(range.greatest()).intValue();
      parts.add(types.characters(least, greatest == least + 1 ? least : greatest));
      parts.add(greatest == least + 1 ? types.characters(greatest, greatest) : types.empty());
    }
    return types.union(parts);
  }

  private GradualType records(Clause clause) {
    Records records = sets.records();
    Box bound = Objects.requireNonNull(records.bound(clause));
    List<GradualType> holes = new ArrayList<>();
    for (Literal hole : clause.negatives()) {
      if (records.intersect(bound, records.box(hole)) != null) {
        holes.add(record(records.box(hole), List.of(hole)));
      }
    }
    return without(record(bound, clause.positives()), holes);
  }

  private GradualType record(Box bound, List<Literal> literals) {
    boolean isOpen = bound.rest() != Box.Rest.CLOSED;
    SortedMap<String, Boolean> labels = new TreeMap<>();
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < bound.labels().size(); i++) {
      Box.Field field = bound.fields().get(i);
      if (isOpen || !field.mayBeAbsent() || !sets.isEmpty(field.type())) {
        labels.put(bound.labels().get(i), field.mayBeAbsent());
        nodes.add(sets.node(field.type()));
      }
    }
    Signature signature = new Signature(labels, isOpen);
    GradualType name = names.get(sets.record(signature, nodes));
    if (name != null) {
      return name;
    }
    Records records = sets.records();
    List<GradualType> fields = new ArrayList<>();
    for (String label : labels.keySet()) {
      fields.add(
          meet(
              literals.stream()
                  .map(each -> records.field(records.box(each), label).type())
                  .toList()));
    }
    return types.record(signature, fields);
  }

  private List<GradualType> cells(Constructor kind, List<Literal> literals) {
    return literals.stream().map(cell -> types.cell(kind, visit(cell.left()))).toList();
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
