package org.tailcast.conformance.sets;

import static org.tailcast.conformance.sets.StaticType.ANY;
import static org.tailcast.conformance.sets.StaticType.EMPTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tailcast.conformance.sets.StaticType.All;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.StaticType.Cell;
import org.tailcast.conformance.sets.StaticType.Field;
import org.tailcast.conformance.sets.StaticType.Fields;
import org.tailcast.conformance.sets.StaticType.Literal;
import org.tailcast.conformance.sets.StaticType.Pair;

/**
 * What a cast to a type demands of the parts of a value, and of what goes in and out of it. The
 * <em>shape</em> of a value is the type of just that value, with all functions alike, and so too
 * all refs and all arrays.
 */
public record Demands(Subtyping sets) {
  /** Each component, given the shape of the other. */
  public Pair components(StaticType type, Pair shape) {
    StaticType first = EMPTY;
    StaticType second = EMPTY;
    for (Pair rectangle : sets.rectangles(type)) {
      if (sets.overlap(shape.second(), rectangle.second())) {
        first = first.or(rectangle.first());
      }
      if (sets.overlap(shape.first(), rectangle.first())) {
        second = second.or(rectangle.second());
      }
    }
    return first.times(second);
  }

  /** Each field, over the cases of the type that a record fits. */
  public Map<String, StaticType> fields(StaticType type, Fields shape) {
    Map<String, StaticType> fields = new TreeMap<>();
    for (Map<String, Field> box : sets.boxes(type, shape.listed().keySet())) {
      if (box.keySet().stream().allMatch(label -> meet(box.get(label), shape.at(label)))) {
        box.forEach((label, field) -> fields.merge(label, field.type(), StaticType::or));
      }
    }
    return fields;
  }

  private boolean meet(Field one, Field other) {
    return (one.isOptional() && other.isOptional()) || sets.overlap(one.type(), other.type());
  }

  /** The argument and the result of one call. */
  public Arrow call(StaticType type, StaticType shape) {
    StaticType domains = EMPTY;
    StaticType results = EMPTY;
    for (List<Arrow> arrows : widest(type, Kind.FUNCTION, Arrow.class)) {
      List<Arrow> clause = arrows.isEmpty() ? List.of(ANY.to(ANY)) : arrows;
      StaticType domain = Subtyping.domain(clause);
      if (sets.overlap(shape, domain)) {
        domains = domains.or(domain);
        results = results.or(sets.result(clause, shape.and(domain)));
      }
    }
    return domains.to(results);
  }

  /** What a cell of the type may give. */
  public StaticType read(StaticType type, Kind kind) {
    return StaticType.union(contents(type, kind).map(StaticType::intersection).toList());
  }

  /** What some cell of the type takes. One of which nothing is said may take anything. */
  public StaticType possibleWrite(StaticType type, Kind kind) {
    return StaticType.union(
        contents(type, kind).map(all -> all.isEmpty() ? ANY : StaticType.union(all)).toList());
  }

  /** What every cell of the type takes. */
  public StaticType safeWrite(StaticType type, Kind kind) {
    return StaticType.intersection(contents(type, kind).map(StaticType::union).toList());
  }

  private Stream<List<StaticType>> contents(StaticType type, Kind kind) {
    return widest(type, kind, Cell.class).stream()
        .map(cells -> cells.stream().map(Cell::content).toList());
  }

  /** The positive literals that say something, of the clauses that lie in no other. */
  private <T extends Literal> List<List<T>> widest(StaticType type, Kind kind, Class<T> form) {
    StaticType all = new All(kind);
    List<List<T>> clauses = new ArrayList<>();
    for (Clause clause : sets.clauses(type, kind)) {
      clauses.add(
          clause.positives(form).stream().filter(each -> !sets.isSubtype(all, each)).toList());
    }
    // Removing one at a time leaves one of those that are equivalent.
    for (int i = clauses.size() - 1; i >= 0; i--) {
      List<T> clause = clauses.remove(i);
      StaticType meet = all.and(StaticType.intersection(clause));
      if (clauses.stream()
          .noneMatch(other -> sets.isSubtype(meet, StaticType.intersection(other)))) {
        clauses.add(i, clause);
      }
    }
    return clauses;
  }
}
