package org.tailcast.compiler.internal.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.TypeGraph;

/**
 * Turns a call that gives a known function too few arguments into a lambda that takes the rest. A
 * closure is called directly, where a partial application has its arguments copied each time.
 */
public final class ExpandPartials {
  private final Map<Variable, Lambda> known = new HashMap<>();

  private ExpandPartials() {}

  public static Lambda run(Lambda program) {
    return program.map(new ExpandPartials()::rewrite);
  }

  private Expression rewrite(Expression expression) {
    if (expression instanceof Let let) {
      for (Binding binding : let.bindings()) {
        if (binding.variable() != null && binding.value() instanceof Lambda lambda) {
          known.put(binding.variable(), lambda);
        }
      }
    }
    Expression rewritten = expression.map(this::rewrite);
    if (rewritten instanceof Call call && call.operator() instanceof Use use) {
      Lambda callee = known.get(use.variable());
      if (callee != null && call.arguments().size() < callee.parameters().size()) {
        return expand(call, callee);
      }
    }
    return rewritten;
  }

  private static Expression expand(Call call, Lambda callee) {
    int given = call.arguments().size();
    List<Binding> held = new ArrayList<>();
    List<Variable> awaited = new ArrayList<>();
    List<Expression> arguments = new ArrayList<>();
    for (Variable parameter : callee.parameters()) {
      Variable argument = Variable.temporary("argument", parameter.representation());
      if (held.size() < given) {
        held.add(new Binding(argument, call.arguments().get(held.size())));
      } else {
        awaited.add(argument);
      }
      arguments.add(new Use(argument, call.span()));
    }
    List<Optional<TypeGraph>> types = callee.annotations();
    Lambda rest =
        new Lambda(
            callee.name(),
            awaited,
            types.subList(Math.min(given, types.size()), types.size()),
            new Call(call.operator(), arguments, callee.body().representation(), call.span()),
            callee.span());
    return new Let(held, rest, call.span());
  }
}
