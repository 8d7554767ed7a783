package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The variables that generated code may mention, the newest last. */
record Scope(List<Term> variables) {
  static final Scope EMPTY = new Scope(List.of());

  Scope with(Term variable) {
    List<Term> extended = new ArrayList<>(variables);
    extended.removeIf(older -> older.code().equals(variable.code()));
    extended.add(variable);
    return new Scope(extended);
  }

  Scope with(List<Term> group) {
    Scope scope = this;
    for (Term variable : group) {
      scope = scope.with(variable);
    }
    return scope;
  }

  Scope only(Predicate<Type> shapes) {
    return new Scope(variables.stream().filter(variable -> shapes.test(variable.shape())).toList());
  }

  /** Code in this scope is cheap, so it may run in every round of a long loop. */
  Scope scalars() {
    return only(Type.Base.class::isInstance);
  }
}
