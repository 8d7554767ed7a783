package org.tailcast.compiler.internal.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Repeat;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Variable;

/**
 * Finds every function of a program and what it must capture.
 *
 * <p>A variable that is bound straight to a lambda is a <i>known function</i>. It is never
 * captured: whoever mentions it captures what it needs instead, and can then call it directly.
 */
final class FreeVariables {
  /** A lambda, with its index in the module. */
  static final class Function {
    final Lambda lambda;
    final int index;
    final Set<Variable> captures = new LinkedHashSet<>(2);
    private final Set<Variable> bound = new HashSet<>(2);

    // Most functions are small, and a repeat in these does no harm.
    private final List<Variable> used = new ArrayList<>(2);
    private final List<Function> mentionedBy = new ArrayList<>(1);

    Function(Lambda lambda, int index) {
      this.lambda = lambda;
      this.index = index;
    }
  }

  private final List<Function> functions = new ArrayList<>();
  private final IdentityHashMap<Lambda, Function> byLambda = new IdentityHashMap<>();
  private final Map<Variable, Function> known = new HashMap<>();

  FreeVariables(Lambda program) {
    enter(program);
    for (Function function : functions) {
      for (Variable variable : function.used) {
        Function mentioned = known.get(variable);
        if (mentioned != null) {
          mentioned.mentionedBy.add(function);
        }
      }
    }
    for (Function function : functions) {
      for (Variable variable : function.used) {
        if (!known.containsKey(variable) && !variable.isGlobal()) {
          capture(variable, function);
        }
      }
    }
  }

  /** The program itself is first. */
  List<Function> functions() {
    return functions;
  }

  Function of(Lambda lambda) {
    return Objects.requireNonNull(byLambda.get(lambda));
  }

  @Nullable Function known(@Nullable Variable variable) {
    return known.get(variable);
  }

  private Function enter(Lambda lambda) {
    Function function = new Function(lambda, functions.size());
    functions.add(function);
    byLambda.put(lambda, function);
    function.bound.addAll(lambda.parameters());
    visit(lambda.body(), function);
    return function;
  }

  private Expression visit(Expression expression, Function owner) {
    if (expression instanceof Use use) {
      owner.used.add(use.variable());
    } else if (expression instanceof Lambda lambda) {
      enter(lambda).mentionedBy.add(owner);
    } else if (expression instanceof Let let) {
      for (Binding binding : let.bindings()) {
        visit(binding, owner);
      }
      visit(let.body(), owner);
    } else {
      if (expression instanceof Repeat repeat) {
        owner.bound.add(repeat.accumulator());
        owner.bound.add(repeat.index());
      }
      expression.map(part -> visit(part, owner));
    }
    return expression;
  }

  private void visit(Binding binding, Function owner) {
    Variable variable = binding.variable();
    if (variable != null && binding.value() instanceof Lambda lambda) {
      known.put(variable, enter(lambda));
      return;
    }
    if (variable != null) {
      owner.bound.add(variable);
    }
    visit(binding.value(), owner);
  }

  private static void capture(Variable variable, Function function) {
    if (!function.bound.contains(variable) && function.captures.add(variable)) {
      for (Function mentioner : function.mentionedBy) {
        capture(variable, mentioner);
      }
    }
  }
}
