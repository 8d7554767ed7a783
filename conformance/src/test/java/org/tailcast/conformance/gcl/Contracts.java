package org.tailcast.conformance.gcl;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.sets.Clause;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.Subtyping;

/** Casts and calls, with one wrapper for each cast and nothing remembered between them. */
final class Contracts {
  private final Subtyping sets = new Subtyping();
  private long fuel;

  /** Each cast of a value or a component takes one unit of fuel. */
  Contracts(long fuel) {
    this.fuel = fuel;
  }

  Value cast(Value value, Type type, Value.Label label) {
    return cast(value, Erasure.erase(type), label);
  }

  private Value cast(Value value, StaticType type, Value.Label label) {
    if (--fuel < 0) {
      throw new Stop(Outcome.Kind.OUT_OF_FUEL, "");
    }
    if (!fits(value, type)) {
      throw Stop.blame(label);
    }
    if (value instanceof Value.Pair pair) {
      return castPair(pair, type, label);
    }
    if (value instanceof Value.Closure closure) {
      StaticType annotation = Erasure.erase(closure.annotation());
      if (!fits(closure, annotation)) {
        throw Stop.blame(label);
      }
      return new Value.Wrapper(type, label, new Value.Wrapper(annotation, label, closure));
    }
    return value instanceof Value.Wrapper ? new Value.Wrapper(type, label, value) : value;
  }

  private boolean fits(Value value, StaticType type) {
    return sets.overlap(Erasure.shape(value), type);
  }

  private Value castPair(Value.Pair pair, StaticType type, Value.Label label) {
    StaticType first = StaticType.EMPTY;
    StaticType second = StaticType.EMPTY;
    for (StaticType.Pair rectangle : sets.rectangles(type)) {
      if (fits(pair.second(), rectangle.second())) {
        first = first.or(rectangle.first());
      }
      if (fits(pair.first(), rectangle.first())) {
        second = second.or(rectangle.second());
      }
    }
    return new Value.Pair(
        castComponent(pair.first(), first, label), castComponent(pair.second(), second, label));
  }

  private Value castComponent(Value value, StaticType type, Value.Label label) {
    if (value instanceof Value.Closure closure
        && !fits(closure, Erasure.erase(closure.annotation()))) {
      throw new Stop(Outcome.Kind.UNSPECIFIED, "");
    }
    return cast(value, type, label);
  }

  Value call(Value function, Value argument) {
    if (function instanceof Value.Closure closure) {
      return closure.code().apply(argument);
    }
    if (!(function instanceof Value.Wrapper wrapper)) {
      throw Stop.error();
    }
    StaticType domains = StaticType.EMPTY;
    StaticType results = StaticType.EMPTY;
    for (List<Arrow> clause : clauses(wrapper.type())) {
      StaticType domain = Subtyping.domain(clause);
      if (fits(argument, domain)) {
        domains = domains.or(domain);
        StaticType arguments = Erasure.shape(argument).and(domain);
        results = results.or(sets.result(clause, arguments));
      }
    }
    Value checked = cast(argument, domains, wrapper.label().flipped());
    return cast(call(wrapper.function(), checked), results, wrapper.label());
  }

  private List<List<Arrow>> clauses(StaticType type) {
    List<List<Arrow>> clauses = new ArrayList<>();
    for (Clause clause : sets.functions(type)) {
      clauses.add(
          clause.positives(Arrow.class).stream()
              .filter(arrow -> !sets.isEmpty(arrow.domain()))
              .toList());
    }
    // Removing one at a time leaves one of those that are equivalent.
    for (int i = clauses.size() - 1; i >= 0; i--) {
      List<Arrow> clause = clauses.remove(i);
      if (clauses.stream().noneMatch(other -> sets.isSubtype(meet(clause), meet(other)))) {
        clauses.add(i, clause);
      }
    }
    clauses.replaceAll(
        clause -> clause.isEmpty() ? List.of(new Arrow(StaticType.ANY, StaticType.ANY)) : clause);
    return clauses;
  }

  private static StaticType meet(List<Arrow> clause) {
    return StaticType.FUN.and(StaticType.intersection(clause));
  }
}
