package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.List;

/** Takes values apart and prints what is in them, as lazy casts show only when they are used. */
final class Uses {
  private final PlantingDice dice;
  private final Casts casts;
  private final Expressions expressions;

  Uses(PlantingDice dice, Casts casts, Expressions expressions) {
    this.dice = dice;
    this.casts = casts;
    this.expressions = expressions;
  }

  /** Projects the given part out of a tuple, calls a function, or reads a container. */
  Term takeOut(Term term, int part, Scope scope, int depth) {
    Type shape = term.shape().unfold();
    if (shape instanceof Type.Function function) {
      int each = function.parameters().size() > 2 ? 0 : depth;
      // Arguments that are all wrong are what shows the order in which wrappers check them.
      boolean wrong = dice.lies();
      List<Term> operands =
          function.parameters().stream()
              .map(
                  parameter ->
                      wrong
                          ? expressions.impostor(parameter, scope)
                          : expressions.any(parameter, scope, each))
              .toList();
      return term.part(part, Code.form(term, operands));
    }
    if (shape instanceof Type.Container container) {
      return term.part(
          part,
          Code.form(container.operation("unbox", "vector-ref"), term, index(container, scope)));
    }
    return term.part(part, Code.form("tuple-proj", term, part));
  }

  /** Statements that consume some of the variables. */
  List<String> some(List<Term> variables, Scope scope) {
    return variables.stream()
        .filter(variable -> dice.chance(variable.shape() instanceof Type.Base ? 40 : 75))
        .map(variable -> consume(variable, scope, 2))
        .toList();
  }

  /** A statement that uses the term down to printed scalars, at most so many steps deep. */
  String consume(Term term, Scope scope, int steps) {
    Type shape = term.shape().unfold();
    if (shape instanceof Type.Base) {
      return print(term);
    }
    if (steps == 0) {
      return term.code();
    }
    if (shape instanceof Type.Function function) {
      return consume(takeOut(term, function.parameters().size(), scope, 0), scope, steps - 1);
    }
    if (term.code().startsWith("(")) {
      Term variable = term.withCode(dice.name("t"));
      return Code.form(
          "let",
          Code.form(Code.clause(variable, term)),
          statements(variable, scope.with(variable), steps));
    }
    List<String> statements = statements(term, scope, steps);
    return statements.size() == 1 ? statements.get(0) : Code.form("begin", statements);
  }

  private List<String> statements(Term variable, Scope scope, int steps) {
    List<String> statements = new ArrayList<>();
    Type shape = variable.shape().unfold();
    if (shape instanceof Type.Container container) {
      if (dice.chance(10) && container.vector()) {
        statements.add(
            Code.form("print-int", Code.form(container.operation("", "vector-length"), variable)));
      }
      if (dice.chance(steps > 2 ? 55 : 25)) {
        statements.add(write(casts.chain(variable, 0, 2), scope));
      }
      statements.add(consume(takeOut(variable, 0, scope, 0), scope, steps - 1));
      return statements;
    }
    int fields = shape.parts().size();
    for (int field = 0; field < fields; field++) {
      if (field == fields - 1 || dice.below(fields) < 3) {
        statements.add(consume(takeOut(variable, field, scope, 0), scope, steps - 1));
      }
    }
    return statements;
  }

  /** The value sees no function, or it could come to call itself through the container. */
  String write(Term target, Scope scope) {
    Type.Container container = (Type.Container) target.shape().unfold();
    Scope visible = container.holdsFunction() ? scope.only(shape -> !shape.holdsFunction()) : scope;
    return Code.form(
        container.operation("box-set!", "vector-set!"),
        target,
        index(container, scope),
        expressions.any(container.content(), visible, 0));
  }

  private List<String> index(Type.Container container, Scope scope) {
    if (!container.vector()) {
      return List.of();
    }
    String code;
    if (dice.errs()) {
      code = dice.word("-1", "3", "4294967296");
    } else if (dice.chance(25)) {
      code =
          Code.form(
              "binary-and",
              expressions.any(Type.INT, scope, dice.below(2)),
              Values.VECTOR_LENGTH - 1);
    } else {
      code = Integer.toString(dice.below(Values.VECTOR_LENGTH));
    }
    return List.of(casts.chain(Term.precise(code, Type.INT), 0, dice.below(2)).code());
  }

  private String print(Term term) {
    Type shape = term.shape();
    if (shape.equals(Type.INT)) {
      return Code.form("print-int", term);
    }
    if (shape.equals(Type.FLOAT)) {
      return Code.form("print-float", term, dice.between(1, 4));
    }
    if (shape.equals(Type.CHAR)) {
      return Code.form(dice.word("display-char", "print-char"), term);
    }
    return shape.equals(Type.BOOL) ? Code.form("print-bool", term) : casts.to(term, shape).code();
  }
}
