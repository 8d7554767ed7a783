package org.tailcast.compiler.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.Closure;
import org.tailcast.compiler.internal.core.Expression.DirectCall;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Procedure;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.diagnostics.Span;

/** Turns each lambda into a {@link Procedure}, and each call of a known one into a direct call. */
public final class LiftLambdas {
  private final FreeVariables analysis;

  private final VariableTypes types;

  private LiftLambdas(FreeVariables analysis, VariableTypes types) {
    this.types = types;
    this.analysis = analysis;
  }

  /** The program is procedure 0. */
  public static List<Procedure> run(Lambda program, VariableTypes types) {
    LiftLambdas lifter = new LiftLambdas(new FreeVariables(program), types);
    List<Procedure> procedures = new ArrayList<>();
    for (FreeVariables.Function function : lifter.analysis.functions()) {
      Lambda lambda = function.lambda;
      List<Variable> parameters = new ArrayList<>(function.captures);
      parameters.addAll(lambda.parameters());
      Expression body = lifter.rewrite(lambda.body());
      procedures.add(
          new Procedure(
              lambda.name(),
              parameters,
              function.captures.size(),
              lambda.annotations(),
              body,
              lambda.span()));
    }
    return procedures;
  }

  private Expression rewrite(Expression expression) {
    FreeVariables.Function function = functionOf(expression);
    if (function != null) {
      return new Closure(function.index, captures(function, expression.span()), expression.span());
    }
    if (expression instanceof Call call) {
      return call(call);
    }
    if (expression instanceof Let let) {
      List<Binding> kept = new ArrayList<>();
      for (Binding binding : let.bindings()) {
        Variable variable = binding.variable();
        FreeVariables.Function known = analysis.known(variable);
        if (variable != null && known != null) {
          types.noteFunction(known.index, variable.type());
        } else {
          kept.add(new Binding(variable, rewrite(binding.value())));
        }
      }
      return new Let(kept, rewrite(let.body()), let.span());
    }
    return expression.map(this::rewrite);
  }

  private Expression call(Call call) {
    if (call.operator() instanceof Let let) {
      Call inner = new Call(let.body(), call.arguments(), call.representation(), call.span());
      return rewrite(new Let(let.bindings(), inner, let.span()));
    }
    FreeVariables.Function callee = functionOf(call.operator());
    // With another number of arguments, the machine has to apply it partly or twice.
    if (callee == null || callee.lambda.parameters().size() != call.arguments().size()) {
      return call.map(this::rewrite);
    }
    List<Expression> arguments = captures(callee, call.span());
    arguments.addAll(Expression.mapAll(call.arguments(), this::rewrite));
    return new DirectCall(callee.index, arguments, call.representation(), call.span());
  }

  private FreeVariables.@Nullable Function functionOf(Expression expression) {
    if (expression instanceof Lambda lambda) {
      return analysis.of(lambda);
    }
    return expression instanceof Use use ? analysis.known(use.variable()) : null;
  }

  private static List<Expression> captures(FreeVariables.Function function, Span span) {
    List<Expression> values = new ArrayList<>();
    for (Variable variable : function.captures) {
      values.add(new Use(variable, span));
    }
    return values;
  }
}
