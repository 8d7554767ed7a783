package org.tailcast.compiler.internal.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Variable;

/** Replaces each local variable that is bound to a number, or to another variable, by that. */
public final class PropagateCopies {
  private final Map<Variable, Expression> originals = new HashMap<>();
  private final Set<Variable> functions = new HashSet<>();

  private PropagateCopies() {}

  public static Lambda run(Lambda program) {
    PropagateCopies pass = new PropagateCopies();
    pass.findFunctions(program);
    return program.map(pass::rewrite);
  }

  private Expression findFunctions(Expression expression) {
    if (expression instanceof Let let) {
      for (Binding binding : let.bindings()) {
        if (binding.variable() != null && binding.value() instanceof Lambda) {
          functions.add(binding.variable());
        }
      }
    }
    return expression.map(this::findFunctions);
  }

  private Expression rewrite(Expression expression) {
    if (expression instanceof Use use) {
      Expression original = originals.getOrDefault(use.variable(), use);
      return original instanceof Numeral number
          ? new Numeral(number.representation(), number.bits(), use.span())
          : new Use(((Use) original).variable(), use.span());
    }
    if (!(expression instanceof Let let)) {
      return expression.map(this::rewrite);
    }
    List<Binding> kept = new ArrayList<>();
    for (Binding binding : let.bindings()) {
      Variable variable = binding.variable();
      Expression value = rewrite(binding.value());
      if (variable != null && !variable.isGlobal() && isCopy(value)) {
        originals.put(variable, value);
      } else {
        kept.add(new Binding(variable, value));
      }
    }
    Expression body = rewrite(let.body());
    return new Let(kept, body, let.span());
  }

  /** Reading a global can fail, so it has to stay where it is, unless it names a function. */
  private boolean isCopy(Expression value) {
    return value instanceof Numeral
        || (value instanceof Use use
            && (!use.variable().isGlobal() || functions.contains(use.variable())));
  }
}
