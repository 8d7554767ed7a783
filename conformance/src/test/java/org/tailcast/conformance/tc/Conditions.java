package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Scope.Variable;

/** Tests, and what each outcome shows about the variables. */
record Conditions(Expressions expressions) {
  record Condition(Code code, Scope whenTrue, Scope whenFalse) {}

  Condition any(Scope scope, int depth) {
    int choice = expressions.dice.below(depth <= 0 ? 5 : 9);
    if (choice < 5) {
      return choice < 4 ? typeTest(scope, depth) : comparison(scope, depth);
    }
    Condition left = any(scope, depth - 1);
    if (choice == 5) {
      return new Condition(Code.of("(not $)", left.code()), left.whenFalse(), left.whenTrue());
    } else if (choice == 6) {
      Condition right = any(left.whenFalse(), depth - 1);
      Code code = Code.of("($ || $)", left.code(), right.code());
      return new Condition(code, left.whenTrue().or(right.whenTrue()), right.whenFalse());
    }
    Condition right = any(left.whenTrue(), depth - 1);
    Code code = Code.of("($ && $)", left.code(), right.code());
    return new Condition(code, right.whenTrue(), left.whenFalse().or(right.whenFalse()));
  }

  private Condition typeTest(Scope scope, int depth) {
    Dice dice = expressions.dice;
    List<Variable> exact = scope.where(Variable::isExact);
    if (exact.isEmpty()) {
      return comparison(scope, depth);
    }
    Variable variable = dice.pick(exact);
    String name = variable.name();
    if (variable.type().equals(Type.ANY)) {
      Type tested = dice.pick(List.of(Type.INT, Type.STRING, Type.BOOL));
      Scope rest = scope.with(new Variable(name, Type.ANY, false));
      return new Condition(
          Code.of("($ is $)", name, new Code.Fixed(tested)), scope.with(name, tested), rest);
    }
    List<Type> others = new ArrayList<>(expressions.types.cases(variable.type()));
    if (others.size() < 2) {
      return comparison(scope, depth);
    }
    Type chosen = others.remove(dice.below(others.size()));
    Type rest = Relations.union(others);
    Type shallow = Relations.outline(chosen, dice.between(1, Relations.OUTLINE_DEPTH));
    Code.Fixed tested =
        new Code.Fixed(
            Relations.areSeparable(shallow, rest)
                ? shallow
                : Relations.outline(chosen, Relations.OUTLINE_DEPTH));
    return dice.chance(80)
        ? new Condition(
            Code.of("($ is $)", name, tested), scope.with(name, chosen), scope.with(name, rest))
        : new Condition(
            Code.of("($ is (~$))", name, tested), scope.with(name, rest), scope.with(name, chosen));
  }

  private Condition comparison(Scope scope, int depth) {
    Dice dice = expressions.dice;
    Type type = expressions.types.any(1);
    Code code;
    if (dice.chance(20)) {
      // The ascription keeps a constant from making a branch dead.
      code = Code.of("($ : $)", expressions.of(Type.BOOL, scope, depth - 1), Type.BOOL);
    } else if (Relations.isComparable(type) && dice.chance(50)) {
      Code left = expressions.of(type, scope, depth - 1);
      Code right = expressions.of(type, scope, depth - 1);
      code = Code.of("($ $ $)", left, dice.word("=", "<>"), right);
    } else {
      Type ordered = dice.pick(List.of(Type.INT, Type.INT, Type.FLOAT, Type.STRING, Type.CHAR));
      Code left = expressions.of(ordered, scope, depth - 1);
      code =
          Code.of(
              "($ $ $)",
              left,
              dice.word("<", "<=", ">", ">="),
              expressions.of(ordered, scope, depth - 1));
    }
    return new Condition(code, scope, scope);
  }
}
