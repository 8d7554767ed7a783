package org.tailcast.conformance.gcl;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.type.set.Clause;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;

/** Casts and calls, with one wrapper for each cast and nothing remembered between them. */
final class Contracts {
  private record Arrow(SetType domain, SetType result) {}

  private final SetTypes sets = new SetTypes();
  private final Erasure erasure = new Erasure(sets);
  private long fuel;

  /** Each cast of a value or a component takes one unit of fuel. */
  Contracts(long fuel) {
    this.fuel = fuel;
  }

  Value cast(Value value, Type type, Value.Label label) {
    return cast(value, erasure.erase(type), label);
  }

  private Value cast(Value value, SetType type, Value.Label label) {
    if (--fuel < 0) {
      throw new Stop(Outcome.Kind.OUT_OF_FUEL, "");
    }
    sets.beginQuery();
    if (!fits(value, type)) {
      throw Stop.blame(label);
    }
    if (value instanceof Value.Pair pair) {
      return castPair(pair, type, label);
    }
    if (value instanceof Value.Closure closure) {
      SetType annotation = erasure.erase(closure.annotation());
      if (!fits(closure, annotation)) {
        throw Stop.blame(label);
      }
      return new Value.Wrapper(type, label, new Value.Wrapper(annotation, label, closure));
    }
    return value instanceof Value.Wrapper ? new Value.Wrapper(type, label, value) : value;
  }

  private boolean fits(Value value, SetType type) {
    return !sets.isEmpty(sets.intersect(erasure.shape(value), type));
  }

  private Value castPair(Value.Pair pair, SetType type, Value.Label label) {
    SetType first = sets.empty();
    SetType second = sets.empty();
    for (Rectangle rectangle : sets.products().rectangles(type)) {
      if (fits(pair.second(), rectangle.second())) {
        first = sets.union(first, rectangle.first());
      }
      if (fits(pair.first(), rectangle.first())) {
        second = sets.union(second, rectangle.second());
      }
    }
    return new Value.Pair(
        castComponent(pair.first(), first, label), castComponent(pair.second(), second, label));
  }

  private Value castComponent(Value value, SetType type, Value.Label label) {
    if (value instanceof Value.Closure closure
        && !fits(closure, erasure.erase(closure.annotation()))) {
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
    SetType domains = sets.empty();
    SetType results = sets.empty();
    for (List<Arrow> clause : clauses(wrapper.type())) {
      SetType domain = domain(clause);
      if (fits(argument, domain)) {
        domains = sets.union(domains, domain);
        SetType arguments = sets.intersect(erasure.shape(argument), domain);
        results = sets.union(results, result(clause, arguments));
      }
    }
    Value checked = cast(argument, domains, wrapper.label().flipped());
    return cast(call(wrapper.function(), checked), results, wrapper.label());
  }

  private List<List<Arrow>> clauses(SetType type) {
    List<List<Arrow>> clauses = new ArrayList<>();
    for (Clause clause : sets.arrows().clauses(type)) {
      clauses.add(
          clause.positives().stream()
              .filter(literal -> !sets.isEmpty(literal.left()))
              .map(literal -> new Arrow(literal.left(), literal.right()))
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
        clause -> clause.isEmpty() ? List.of(new Arrow(sets.any(), sets.any())) : clause);
    return clauses;
  }

  private SetType meet(List<Arrow> clause) {
    return clause.stream()
        .map(arrow -> sets.arrow(arrow.domain(), arrow.result()))
        .reduce(sets.allFunctions(), sets::intersect);
  }

  private SetType domain(List<Arrow> clause) {
    return clause.stream().map(Arrow::domain).reduce(sets.empty(), sets::union);
  }

  /** Whenever a proper subset of the arrows misses an argument, the others may all apply. */
  private SetType result(List<Arrow> clause, SetType arguments) {
    SetType union = sets.empty();
    for (int subset = 0; subset < (1 << clause.size()) - 1; subset++) {
      SetType covered = sets.empty();
      SetType promised = sets.any();
      for (int i = 0; i < clause.size(); i++) {
        if ((subset >> i & 1) == 1) {
          covered = sets.union(covered, clause.get(i).domain());
        } else {
          promised = sets.intersect(promised, clause.get(i).result());
        }
      }
      if (!sets.isSubtype(arguments, covered)) {
        union = sets.union(union, promised);
      }
    }
    return union;
  }
}
