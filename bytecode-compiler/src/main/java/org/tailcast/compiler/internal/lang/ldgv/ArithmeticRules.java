package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Reified;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** The rules of the four operators and the two signs. */
final class ArithmeticRules {
  private final Context context;
  private final Checker checker;

  ArithmeticRules(Context context, Checker checker) {
    this.context = context;
    this.checker = checker;
  }

  Typed check(Term.Arithmetic term) {
    Span span = term.span();
    List<Typed> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      operands.add(checker.infer(operand));
    }
    boolean isReal = isReal(operands);
    Type type = isReal ? Type.Base.DOUBLE : Type.Base.INT;
    Representation number = isReal ? Representation.FLOAT : Representation.INT;
    List<Expression> codes = new ArrayList<>();
    for (Typed operand : operands) {
      Goal goal = new Goal(type, "the operand of " + term.operator());
      codes.add(Reified.unwrap(context.coerce(operand, goal).code(), number));
    }
    Opcode opcode = opcode(term.operator(), isReal);
    if (codes.size() == 1 && !isReal) {
      codes.add(0, Numeral.integer(0, span));
    }
    Expression code = codes.get(0);
    if (codes.size() == 2 || opcode == Opcode.FLOAT_SUBTRACT) {
      code =
          new Primitive(
              codes.size() == 2 ? opcode : Opcode.FLOAT_NEGATE, null, codes, number, span);
    }
    return new Typed(Reified.wrap(code), type, span);
  }

  /** The first operand that can be only one of the two decides. */
  private boolean isReal(List<Typed> operands) {
    for (Typed operand : operands) {
      boolean canBeInteger = canBe(operand, Type.Base.INT);
      if (canBeInteger != canBe(operand, Type.Base.DOUBLE)) {
        return !canBeInteger;
      }
    }
    return false;
  }

  private boolean canBe(Typed operand, Type type) {
    return context.holds(Subtyping.Relation.CONSISTENT, operand.type(), type, operand.span());
  }

  private static Opcode opcode(String operator, boolean isReal) {
    return switch (operator) {
      case "+" -> isReal ? Opcode.FLOAT_ADD : Opcode.ADD;
      case "-" -> isReal ? Opcode.FLOAT_SUBTRACT : Opcode.SUBTRACT;
      case "*" -> isReal ? Opcode.FLOAT_MULTIPLY : Opcode.MULTIPLY;
      default -> isReal ? Opcode.FLOAT_DIVIDE : Opcode.DIVIDE;
    };
  }
}
