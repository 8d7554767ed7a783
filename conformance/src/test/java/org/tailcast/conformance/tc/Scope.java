package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The variables that an expression may use. */
record Scope(List<Variable> variables) {
  static final Scope EMPTY = new Scope(List.of());

  /**
   * @param isExact whether the checker gives it just this type, not a smaller one; only then is it
   *     safe to test, as no branch can be dead
   */
  record Variable(String name, Type type, boolean isExact) {}

  Scope with(String name, Type type) {
    return with(new Variable(name, type, true));
  }

  Scope with(Variable variable) {
    List<Variable> more = new ArrayList<>(where(each -> !each.name().equals(variable.name())));
    more.add(variable);
    return new Scope(more);
  }

  /** What a value that is written to a cell may use, so that it cannot call itself through it. */
  Scope witnesses() {
    return new Scope(where(each -> each.type() instanceof Type.Variable));
  }

  List<Variable> where(Predicate<Variable> condition) {
    return variables.stream().filter(condition).toList();
  }

  /** What is known after either of two narrowings of one scope. */
  Scope or(Scope other) {
    List<Variable> joined = new ArrayList<>();
    for (Variable one : variables) {
      Variable two = other.where(each -> each.name().equals(one.name())).get(0);
      Type type = Relations.union(List.of(one.type(), two.type()));
      joined.add(new Variable(one.name(), type, one.isExact() && two.isExact()));
    }
    return new Scope(joined);
  }
}
