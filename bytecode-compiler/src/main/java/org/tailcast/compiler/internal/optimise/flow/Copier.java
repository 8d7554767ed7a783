package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Letrec;
import org.tailcast.compiler.internal.core.Expression.Repeat;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Variable;

/** Copies code, with a new variable for each one that it binds. */
final class Copier {
  private final Map<Variable, Variable> renamed = new HashMap<>();
  private final Map<Variable, Variable> origins;
  private int size;

  /** Notes in {@code origins} which variable of the source each new one goes back to. */
  Copier(Map<Variable, Variable> origins) {
    this.origins = origins;
  }

  static int size(Expression expression) {
    Copier counter = new Copier(Map.of());
    counter.count(expression);
    return counter.size;
  }

  private Expression count(Expression expression) {
    size++;
    return expression.map(this::count);
  }

  /** A copy of a function under another name, by which it also calls itself. */
  Binding copy(Variable function, Expression value, Variable version) {
    renamed.put(function, version);
    return new Binding(version, copy(value));
  }

  Variable versionOf(Variable variable) {
    Variable version = variable.heldAs(variable.representation());
    origins.put(version, origins.getOrDefault(variable, variable));
    return version;
  }

  private Variable bind(Variable variable) {
    Variable version = versionOf(variable);
    renamed.put(variable, version);
    return version;
  }

  private Expression copy(Expression expression) {
    if (expression instanceof Use use) {
      return new Use(renamed.getOrDefault(use.variable(), use.variable()), use.span());
    } else if (expression instanceof Let let) {
      return new Let(bindings(let.bindings()), copy(let.body()), let.span());
    } else if (expression instanceof Letrec group) {
      return new Letrec(bindings(group.bindings()), copy(group.body()), group.span());
    } else if (expression instanceof Lambda lambda) {
      List<Variable> parameters = new ArrayList<>();
      for (Variable parameter : lambda.parameters()) {
        parameters.add(bind(parameter));
      }
      return new Lambda(lambda.name(), parameters, copy(lambda.body()), lambda.span());
    } else if (expression instanceof Repeat repeat) {
      return new Repeat(
          bind(repeat.accumulator()),
          bind(repeat.index()),
          copy(repeat.initial()),
          copy(repeat.from()),
          copy(repeat.to()),
          copy(repeat.body()),
          repeat.span());
    }
    return expression.map(this::copy);
  }

  private List<Binding> bindings(List<Binding> bindings) {
    for (Binding binding : bindings) {
      if (binding.variable() != null) {
        bind(binding.variable());
      }
    }
    List<Binding> copies = new ArrayList<>();
    for (Binding binding : bindings) {
      copies.add(new Binding(renamed.get(binding.variable()), copy(binding.value())));
    }
    return copies;
  }
}
