package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Definitions.Definition;
import org.tailcast.conformance.tc.Type.Arrow;

/**
 * A polymorphic function and two uses of it. Its first parameter is of the type variable, so that
 * the body always has a value of it, and stays annotated, so that the variable stays its own.
 */
record Generics(Expressions expressions) {
  Definition define(Scope scope, int depth) {
    Dice dice = expressions.dice;
    Type.Variable variable = new Type.Variable(dice.name("t"));
    Types types = new Types(dice, variable, true);
    Code.Parameter parameter = new Code.Parameter(dice.name("x"), types.any(dice.between(1, 2)));
    Type result = types.any(dice.below(3));
    String function = dice.name("generic");
    String witness = dice.name("some");
    Scope inner = scope.with(witness, variable);
    Code body =
        expressions.values.body(parameter.name(), parameter.type(), result, inner, depth - 1);
    Code definition =
        Code.of(
            "let $ ($ : $) $ : $ = $ in ",
            function,
            witness,
            new Code.Fixed(variable),
            parameter,
            result,
            body);
    List<Code> uses = new ArrayList<>();
    List<Code> copies = new ArrayList<>();
    List<Type> results = new ArrayList<>();
    for (Type instance : dice.several(2, 2, () -> expressions.types.any(dice.below(2)))) {
      Type given = variable.replaceIn(parameter.type(), instance);
      Type answer = variable.replaceIn(result, instance);
      Code head =
          dice.chance(20)
              ? Code.of("($ : $)", function, new Arrow(instance, new Arrow(given, answer)))
              : Code.of(function);
      // The function may store its first argument, which must then not call what it is stored in.
      Code use =
          Code.of(
              "($ $ $ : $)",
              head,
              argument(instance, scope.witnesses(), depth),
              argument(given, scope, depth),
              answer);
      uses.add(use);
      copies.add(Code.of("($$)", new Code.Copy(definition, variable, instance), use));
      results.add(answer);
    }
    Code.Generic both =
        new Code.Generic(
            Code.of("$($)", definition, Code.join(", ", uses)), Code.join(", ", copies));
    String name = dice.name("instances");
    Type type = new Type.Pair(results.get(0), results.get(1));
    return new Definition(
        Code.of("let $ : $ = ($)", name, type, both), new Scope.Variable(name, type, true));
  }

  private Code argument(Type type, Scope scope, int depth) {
    Code code = expressions.of(type, scope, depth - 2);
    return expressions.dice.chance(50) ? code : Code.of("($ : $)", code, type);
  }
}
