package org.tailcast.conformance.grift.generator;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Expressions of a requested shape. Depth is a budget: at zero only variables and values remain.
 */
final class Expressions {
  private final PlantingDice dice;
  private final Shapes shapes;
  private final Casts casts;
  private final Uses uses;
  private final Values values;
  private final Operations operations;
  private final Control control;

  Expressions(PlantingDice dice, Shapes shapes, Casts casts) {
    this.dice = dice;
    this.shapes = shapes;
    this.casts = casts;
    uses = new Uses(dice, casts, this);
    values = new Values(dice, shapes, casts, uses, this);
    operations = new Operations(dice, this);
    control = new Control(dice, shapes, casts, uses, this);
  }

  Uses uses() {
    return uses;
  }

  Values values() {
    return values;
  }

  Control control() {
    return control;
  }

  Term any(Type shape, Scope scope, int depth) {
    if (dice.lies() && dice.chance(shape instanceof Type.Base ? 25 : 50)) {
      return impostor(shape, scope);
    }
    if (depth <= 0) {
      List<Term> variables = scope.only(shape::equals).variables();
      Term leaf =
          !variables.isEmpty() && dice.chance(70) ? recent(variables) : values.of(shape, scope, 0);
      return dice.chance(15) ? casts.chain(leaf, 1, 1) : leaf;
    }
    return switch (dice.below(16)) {
      case 0, 1, 2 -> casts.chain(any(shape, scope, depth - 1), 1, 3);
      case 3, 4, 5 -> control.around(scope, depth - 1, inner -> any(shape, inner, depth - 1));
      case 6, 7, 8 -> fromVariable(shape, scope, depth);
      case 9 -> fromNewValue(shape, scope, depth);
      case 10 -> control.repeat(shape, scope, depth - 1);
      case 11 ->
          shape instanceof Type.Base
              ? control.letrec(shape, scope, depth - 1)
              : casts.disguise(values.of(shapes.wider(shape), scope, depth - 1), shape);
      default ->
          shape instanceof Type.Base
              ? operations.of(shape, scope, depth - 1)
              : values.of(shape, scope, depth);
    };
  }

  /** A value of the wrong shape, whose faults lie hidden under Dyn until casts find them. */
  Term impostor(Type shape, Scope scope) {
    return casts.disguise(values.of(shapes.lie(shape), scope, 0), shape);
  }

  private Term recent(List<Term> variables) {
    return variables.get(Math.max(dice.below(variables.size()), dice.below(variables.size())));
  }

  private Term fromVariable(Type shape, Scope scope, int depth) {
    List<Term> sources = scope.only(source -> yields(source, shape, 3)).variables();
    if (sources.isEmpty()) {
      return fromNewValue(shape, scope, depth);
    }
    Term term = recent(sources);
    for (int steps = 2; !term.shape().equals(shape); steps--) {
      int remaining = steps;
      Type source = term.shape().unfold();
      List<Integer> ways =
          outputs(source)
              .filter(index -> yields(source.parts().get(index), shape, remaining))
              .boxed()
              .toList();
      term = uses.takeOut(casts.chain(term, 0, 1), dice.pick(ways), scope, depth - 1);
    }
    return term;
  }

  private Term fromNewValue(Type shape, Scope scope, int depth) {
    Type source =
        switch (dice.below(4)) {
          case 0 -> new Type.Tuple(List.of(shapes.scalar(), shape));
          case 1 -> shapes.container(shape);
          default -> new Type.Function(dice.several(0, 3, () -> shapes.any(depth - 1)), shape);
        };
    Term term = casts.chain(values.of(source, scope, depth - 1), 0, 2);
    return uses.takeOut(term, source.parts().size() - 1, scope, 0);
  }

  /** Whether at most so many calls, projections and reads lead from one shape to the other. */
  private static boolean yields(Type source, Type wanted, int steps) {
    if (source.equals(wanted)) {
      return true;
    }
    Type unfolded = source.unfold();
    return steps > 0
        && outputs(unfolded)
            .anyMatch(index -> yields(unfolded.parts().get(index), wanted, steps - 1));
  }

  private static IntStream outputs(Type shape) {
    int parts = shape.parts().size();
    return IntStream.range(shape instanceof Type.Function ? parts - 1 : 0, parts);
  }
}
