package org.tailcast.compiler.internal.lang.ldgv;

import java.util.HashSet;
import java.util.Set;
import org.tailcast.compiler.internal.core.Variable;

/** Immutable sets of variables, which are mostly empty and then shared. */
final class Variables {
  private Variables() {}

  static Set<Variable> union(Set<Variable> left, Set<Variable> right) {
    if (left.isEmpty() || left.containsAll(right)) {
      return left.isEmpty() ? right : left;
    }
    Set<Variable> union = new HashSet<>(left);
    union.addAll(right);
    return union;
  }

  static Set<Variable> without(Set<Variable> variables, Variable bound) {
    if (!variables.contains(bound)) {
      return variables;
    }
    Set<Variable> rest = new HashSet<>(variables);
    rest.remove(bound);
    return rest;
  }
}
