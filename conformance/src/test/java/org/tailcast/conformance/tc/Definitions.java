package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Code.Parameter;
import org.tailcast.conformance.tc.Scope.Variable;
import org.tailcast.conformance.tc.Type.Applied;
import org.tailcast.conformance.tc.Type.Arrow;
import org.tailcast.conformance.tc.Type.Overload;

/** The forms of {@code let}. A recursive function is in scope only for calls that make progress. */
record Definitions(Expressions expressions) {
  record Definition(Code code, Variable variable) {}

  Definition any(Scope scope, int depth) {
    return switch (expressions.dice.below(12)) {
      case 0, 1, 2 -> function(scope, depth);
      case 3 -> fold(scope, depth);
      case 4 -> loop(scope, depth);
      case 5 -> overloaded(scope, depth);
      case 6, 7 -> new Generics(expressions).define(scope, depth);
      default -> value(scope, depth);
    };
  }

  private Definition value(Scope scope, int depth) {
    Dice dice = expressions.dice;
    String name = dice.name("value");
    Type type = expressions.types.any(dice.between(1, 3));
    Code value = expressions.of(type, scope, depth);
    return dice.chance(85)
        ? new Definition(
            Code.of("let $ : $ = $", name, type, value), new Variable(name, type, true))
        : new Definition(Code.of("let $ = $", name, value), new Variable(name, type, false));
  }

  private Definition overloaded(Scope scope, int depth) {
    String name = expressions.dice.name("overloaded");
    Overload type = expressions.types.overload(2);
    Code value = expressions.values.overloaded(type, scope, depth);
    return new Definition(
        Code.of("let $ : $ = $", name, type, value), new Variable(name, type, true));
  }

  private Definition function(Scope scope, int depth) {
    Dice dice = expressions.dice;
    String name = dice.name("function");
    List<Parameter> parameters =
        dice.several(
            1, 3, () -> new Parameter(dice.name("x"), expressions.types.any(dice.below(3))));
    Type result = expressions.types.any(dice.below(3));
    Type type = result;
    Scope inner = scope;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = new Arrow(parameters.get(i).type(), type);
      inner = inner.with(parameters.get(i).name(), parameters.get(i).type());
    }
    Parameter used = dice.pick(parameters);
    Code body = expressions.values.body(used.name(), used.type(), result, inner, depth);
    Code code = Code.of("let $ $ : $ = $", name, Code.join(" ", parameters), result, body);
    return new Definition(code, new Variable(name, type, true));
  }

  /** Recursion on the parts of a value that have the type of the whole. */
  private Definition fold(Scope scope, int depth) {
    Dice dice = expressions.dice;
    String name = dice.name("fold");
    Applied type = expressions.types.alias(2);
    Parameter whole = new Parameter(dice.name("x"), type);
    Type result = expressions.types.any(1);
    Code body =
        expressions.matches.on(
            Code.of(whole.name()),
            type,
            (part, bound) -> {
              Scope inner = Matches.extend(scope, bound);
              List<Code> steps = new ArrayList<>();
              for (Variable variable : bound) {
                if (variable.type().equals(type) && !part.equals(type)) {
                  String folded = dice.name("folded");
                  steps.add(Code.of("let $ : $ = $ $ in ", folded, result, name, variable.name()));
                  inner = inner.with(folded, result);
                }
              }
              return Code.of(
                  "($$)", Code.join("", steps), expressions.of(result, inner, depth - 1));
            });
    Code code = Code.of("let rec $ $ : $ = $", name, whole, result, body);
    return new Definition(code, new Variable(name, new Arrow(type, result), true));
  }

  /** Two functions that pass a state to each other in tail calls, at most five times. */
  private Definition loop(Scope scope, int depth) {
    Dice dice = expressions.dice;
    String name = dice.name("loop");
    String partner = dice.name("again");
    Type type = expressions.types.any(2);
    Parameter count = new Parameter(dice.name("count"), Type.INT);
    Parameter state = new Parameter(dice.name("state"), type);
    Code header = Code.of("$ $ : $", count, state, type);
    Scope inner = scope.with(count.name(), Type.INT).with(state.name(), type);
    Code next = expressions.of(type, inner, depth - 1);
    Code first =
        Code.of(
            "if $ <= 0 then $ else $ $ $", count.name(), state.name(), partner, count.name(), next);
    Code second = Code.of("$ (($ - 1) mod 5) $", name, count.name(), state.name());
    Code code =
        Code.of("let rec $ $ = $ and $ $ = $", name, header, first, partner, header, second);
    return new Definition(
        code, new Variable(name, new Arrow(Type.INT, new Arrow(type, type)), true));
  }
}
