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
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.TypeGraph;

/**
 * Makes one function of directly nested lambdas, and one call of nested calls. The machine's
 * eval/apply makes up any difference between the two.
 *
 * <p>One call evaluates all its arguments first. So an argument joins a call only if the callee is
 * known to wait for it, or if evaluating it early cannot be noticed.
 */
public final class Uncurry {
  private final boolean operandsAreChecked;
  private final Map<Variable, Integer> arities = new HashMap<>();

  private Uncurry(boolean operandsAreChecked) {
    this.operandsAreChecked = operandsAreChecked;
  }

  /** Arithmetic cannot fail in a language whose {@code operandsAreChecked}. */
  public static Lambda run(Lambda program, boolean operandsAreChecked) {
    return program.map(new Uncurry(operandsAreChecked)::rewrite);
  }

  private Expression rewrite(Expression expression) {
    if (expression instanceof Lambda lambda) {
      return merge(lambda).map(this::rewrite);
    }
    if (expression instanceof Let let) {
      for (Binding binding : let.bindings()) {
        if (binding.variable() != null && binding.value() instanceof Lambda lambda) {
          arities.put(binding.variable(), merge(lambda).parameters().size());
        }
      }
    }
    Expression rewritten = expression.map(this::rewrite);
    if (rewritten instanceof Call outer
        && outer.operator() instanceof Call inner
        && canJoin(inner, outer)) {
      List<Expression> arguments = new ArrayList<>(inner.arguments());
      arguments.addAll(outer.arguments());
      rewritten = new Call(inner.operator(), arguments, outer.representation(), outer.span());
    }
    return rewritten instanceof Call call ? inline(call) : rewritten;
  }

  /** A lambda that is called on the spot is a {@code let}. */
  private static Expression inline(Call call) {
    if (!(call.operator() instanceof Lambda lambda)
        || lambda.parameters().size() != call.arguments().size()) {
      return call;
    }
    List<Binding> bindings = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      bindings.add(new Binding(lambda.parameters().get(i), call.arguments().get(i)));
    }
    return new Let(bindings, lambda.body(), call.span());
  }

  private static Lambda merge(Lambda outermost) {
    if (outermost.parameters().isEmpty()) {
      return outermost;
    }
    List<Variable> parameters = new ArrayList<>();
    List<Optional<TypeGraph>> annotations = new ArrayList<>();
    Expression body = outermost;
    while (body instanceof Lambda lambda) {
      parameters.addAll(lambda.parameters());
      annotations.addAll(lambda.annotations());
      while (annotations.size() < parameters.size()) {
        annotations.add(Optional.empty());
      }
      body = lambda.body();
    }
    return new Lambda(outermost.name(), parameters, annotations, body, outermost.span());
  }

  private boolean canJoin(Call inner, Call outer) {
    Integer arity =
        inner.operator() instanceof Lambda lambda
            ? Integer.valueOf(lambda.parameters().size())
            : inner.operator() instanceof Use use ? arities.get(use.variable()) : null;
    if (arity != null) {
      return inner.arguments().size() + outer.arguments().size() <= arity;
    }
    return outer.arguments().stream().allMatch(this::isUnnoticeable);
  }

  private boolean isUnnoticeable(Expression expression) {
    if (!(expression instanceof Primitive primitive)) {
      return expression instanceof Use || expression instanceof Lambda;
    }
    boolean isTotal =
        switch (primitive.opcode()) {
          case LITERAL,
              PAIR,
              RECORD,
              REF,
              ARRAY,
              THUNK,
              TYPE_VALUE,
              TYPE_MAKE,
              CAST_VALUE,
              CAST_MAKE,
              CAST_DELAY ->
              true;
          case NUMBER_ADD, NUMBER_SUBTRACT, NUMBER_MULTIPLY -> operandsAreChecked;
          default -> false;
        };
    return isTotal && primitive.operands().stream().allMatch(this::isUnnoticeable);
  }
}
