package org.tailcast.conformance.grift.generator;

import java.util.function.Function;

/** Applications of primitives and connectives. Only those with exactly defined results are used. */
final class Operations {
  private final PlantingDice dice;
  private final Expressions expressions;

  Operations(PlantingDice dice, Expressions expressions) {
    this.dice = dice;
    this.expressions = expressions;
  }

  Term of(Type shape, Scope scope, int depth) {
    Function<Type, Term> operand = type -> expressions.any(type, scope, depth);
    String code;
    if (shape.equals(Type.INT)) {
      code = integer(operand);
    } else if (shape.equals(Type.FLOAT)) {
      code = real(operand);
    } else if (shape.equals(Type.BOOL)) {
      code = test(operand);
    } else if (shape.equals(Type.CHAR)) {
      code =
          Code.form(
              "int->char",
              Code.form("+", 97, Code.form("binary-and", operand.apply(Type.INT), 15)));
    } else {
      code = Code.form("print-int", operand.apply(Type.INT));
    }
    return Term.precise(code, shape);
  }

  private String integer(Function<Type, Term> operand) {
    if (dice.errs()) {
      return Code.form(
          dice.word("%/", "%%"), operand.apply(Type.INT), dice.word("0", "(- 3 3)", "(ann 0 Dyn)"));
    }
    return switch (dice.below(12)) {
      case 0, 1 ->
          Code.form(
              dice.word("%/", "%%", "quotient"),
              operand.apply(Type.INT),
              Code.form("binary-or", operand.apply(Type.INT), 1));
      case 2 -> Code.form("char->int", operand.apply(Type.CHAR));
      case 3 -> Code.form("float->int", operand.apply(Type.FLOAT));
      case 4 -> binary(operand, Type.FLOAT, "flquotient");
      case 5, 6 -> binary(operand, Type.INT, "%<<", "%>>", "binary-and", "binary-or", "binary-xor");
      default -> binary(operand, Type.INT, "+", "-", "*");
    };
  }

  private String real(Function<Type, Term> operand) {
    return switch (dice.below(6)) {
      case 0 -> Code.form("int->float", operand.apply(Type.INT));
      case 1 ->
          Code.form(
              dice.word(
                  "flnegate", "flabs", "flsqrt", "flround", "flfloor", "flceiling", "fltruncate"),
              operand.apply(Type.FLOAT));
      default -> binary(operand, Type.FLOAT, "fl+", "fl-", "fl*", "fl/", "flmodulo");
    };
  }

  private String test(Function<Type, Term> operand) {
    return switch (dice.below(6)) {
      case 0, 1 ->
          Code.form(dice.word("and", "or"), dice.several(0, 3, () -> operand.apply(Type.BOOL)));
      case 2 -> Code.form("not", operand.apply(Type.BOOL));
      case 3 -> binary(operand, Type.FLOAT, "fl<", "fl<=", "fl=", "fl>=", "fl>");
      default -> binary(operand, Type.INT, "<", "<=", "=", ">=", ">");
    };
  }

  private String binary(Function<Type, Term> operand, Type type, String... names) {
    return Code.form(dice.word(names), operand.apply(type), operand.apply(type));
  }
}
