package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Variable;

/** Evaluates operands into variables, for a form that checks the first only after the last. */
final class Operands {
  private final List<Binding> bindings = new ArrayList<>();

  /** Returns an expression for the value that can be evaluated later, and more than once. */
  Expression hold(Expression operand) {
    if (operand instanceof Numeral) {
      return operand;
    }
    // Even a variable is read now: in a letrec, reading one can fail.
    Variable variable = Variable.temporary("operand", operand.representation());
    bindings.add(new Binding(variable, operand));
    return new Use(variable, operand.span());
  }

  List<Expression> holdAll(List<Expression> operands) {
    return Expression.mapAll(operands, this::hold);
  }

  Expression around(Expression body) {
    return new Let(bindings, body, body.span());
  }
}
