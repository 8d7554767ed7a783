package org.tailcast.compiler.internal.lang.ldgv;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Repeat;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.Span;

/** Makes an expression a function of the local variables that are free in it. */
final class Lifting {
  private final Set<Variable> bound = new HashSet<>();
  private final Map<Variable, Variable> parameters = new LinkedHashMap<>();
  private final Expression body;

  Lifting(Expression expression) {
    body = rename(expression);
  }

  Set<Variable> mentioned() {
    return parameters.keySet();
  }

  Lambda function(String name, Span span) {
    return new Lambda(name, List.copyOf(parameters.values()), body, span);
  }

  private Expression rename(Expression expression) {
    if (expression instanceof Use use
        && !use.variable().isGlobal()
        && !bound.contains(use.variable())) {
      return new Use(
          parameters.computeIfAbsent(use.variable(), free -> Values.variable(free.name())),
          use.span());
    }
    if (expression instanceof Let let) {
      let.bindings().forEach(binding -> bound.add(binding.variable()));
    } else if (expression instanceof Lambda lambda) {
      bound.addAll(lambda.parameters());
    } else if (expression instanceof Repeat repeat) {
      bound.addAll(List.of(repeat.accumulator(), repeat.index()));
    }
    return expression.map(this::rename);
  }
}
