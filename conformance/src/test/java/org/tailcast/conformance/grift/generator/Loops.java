package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Counted recursion that piles up casts on arguments and on results. The functions of a loop never
 * enter a scope and their rounds see only scalars, so long loops do not multiply.
 */
final class Loops {
  /** A machine may treat a run of tail calls differently once it is longer than this. */
  private static final int LONG_RUN = 100;

  /** Top-level definitions, and the expression that runs the loop. */
  record Loop(List<String> definitions, Term result) {}

  /** One function of a loop. Its first parameter is the counter. */
  private record Member(String name, List<Term> parameters, Type result, Type resultShape) {
    Term function() {
      return new Term(
          name,
          new Type.Function(Term.types(parameters), result),
          new Type.Function(Term.shapes(parameters), resultShape));
    }

    Term counter() {
      return parameters.get(0);
    }

    List<Term> carried() {
      return parameters.subList(1, parameters.size());
    }
  }

  private final PlantingDice dice;
  private final Shapes shapes;
  private final Casts casts;
  private final Expressions expressions;

  Loops(PlantingDice dice, Shapes shapes, Casts casts, Expressions expressions) {
    this.dice = dice;
    this.shapes = shapes;
    this.casts = casts;
    this.expressions = expressions;
  }

  Loop any(Scope scope) {
    Type shape =
        dice.chance(20)
            ? shapes.scalar()
            : dice.chance(40)
                ? shapes.tuple(dice.between(1, 2))
                : shapes.compound(dice.between(1, 2));
    return switch (dice.below(10)) {
      case 0 -> new Loop(List.of(), repeat(shape, scope));
      case 1 -> new Loop(List.of(), selfApplication(shape, scope));
      default -> group(shape, scope);
    };
  }

  private Term repeat(Type shape, Scope scope) {
    Term index = Term.precise(dice.name("i"), Type.INT);
    Binding accumulator =
        expressions.control().bind(dice.name("a"), expressions.any(shape, scope, 1));
    Term body =
        inTail(scope.scalars().with(index), 1, inner -> handOn(accumulator.variable(), inner));
    return accumulator
        .variable()
        .withCode(Code.form("repeat", Code.form(index, 0, rounds()), accumulator.clause(), body));
  }

  /** A function that is handed itself, at a type that recurs to the left of the arrow. */
  private Term selfApplication(Type shape, Scope scope) {
    Type own = new Type.Recursive(new Type.Function(List.of(Type.SELF, Type.INT), shape));
    List<Term> parameters = expressions.values().parameters(List.of(own, Type.INT));
    Term self = parameters.get(0);
    Term counter = parameters.get(1);
    // Every round wraps the function, and every wrapper wraps it again: the cost is exponential.
    int rounds = dice.between(1, 4);
    Term again =
        casts.chain(
            self.part(2, Code.form(self, casts.chain(self, 0, 1), Code.form("-", counter, 1))),
            0,
            2);
    Term lambda =
        expressions
            .values()
            .lambda(
                parameters, List.of(), countDown(counter, expressions.any(shape, scope, 0), again));
    Term function = lambda.withCode(dice.name("f"));
    return function.part(
        2,
        Code.form(
            "let",
            Code.form(Code.clause(function, lambda)),
            Code.form(function, function, rounds)));
  }

  private Loop group(Type shape, Scope scope) {
    List<Type> carried =
        new ArrayList<>(
            dice.chance(6)
                ? dice.several(6, 7, shapes::scalar)
                : dice.several(0, 2, () -> shapes.any(1)));
    if (dice.chance(50)) {
      carried.add(
          dice.between(0, carried.size()),
          dice.chance(70) ? shape : new Type.Function(List.of(shape), shape));
    }
    List<Member> members = dice.several(1, dice.between(1, 3), () -> member(carried, shape));
    boolean local = dice.chance(35);
    List<String> definitions = new ArrayList<>();
    for (int index = 0; index < members.size(); index++) {
      Member member = members.get(index);
      // The next member comes round most often, so that all of them get to run.
      Member next = members.get((index + 1) % members.size());
      Term again =
          inTail(
              scope.scalars().with(member.parameters()).scalars(),
              dice.between(0, 2),
              inner -> round(member, dice.chance(80) ? next : dice.pick(members), inner));
      definitions.add(
          definition(member, countDown(member.counter(), finish(member, scope), again), local));
    }
    Term first = members.get(0).function();
    List<Term> operands = carried.stream().map(each -> expressions.any(each, scope, 0)).toList();
    Term start = first.part(carried.size() + 1, Code.form(first, rounds(), operands));
    return local
        ? new Loop(List.of(), start.withCode(Code.form("letrec", Code.form(definitions), start)))
        : new Loop(definitions, start);
  }

  private Member member(List<Type> carried, Type shape) {
    List<Type> parameters = new ArrayList<>(List.of(Type.INT));
    parameters.addAll(carried);
    return new Member(
        dice.name("loop"), expressions.values().parameters(parameters), shapes.view(shape), shape);
  }

  private String definition(Member member, Term body, boolean local) {
    List<String> formals = Term.formals(member.parameters());
    List<Object> result = member.result().isDyn() ? List.of() : List.of(":", member.result());
    if (!local) {
      return Code.form("define", Code.form(member.name(), formals), result, body);
    }
    if (dice.chance(25)) {
      // The lambda's own result type is its body's, so the binding may need a cast.
      return Code.clause(
          member.name(),
          ":",
          member.function().type(),
          Code.form("lambda", Code.form(formals), body));
    }
    return Code.clause(member.name(), Code.form("lambda", Code.form(formals), result, body));
  }

  private Term countDown(Term counter, Term finish, Term again) {
    Term last =
        Shapes.common(finish.type(), again.type()).equals(finish.type())
            ? finish
            : casts.to(finish, shapes.view(again.type()));
    return again.withCode(
        dice.chance(50)
            ? Code.form("if", Code.form("<=", counter, 0), last, again)
            : Code.form("if", Code.form(">", counter, 0), again, last));
  }

  /** The last round uses what was carried, and returns it or hands the result to a continuation. */
  private Term finish(Member member, Scope scope) {
    Type shape = member.resultShape();
    Scope inner = scope.with(member.carried());
    Term result =
        dice.lies() ? expressions.impostor(shape, inner) : expressions.any(shape, inner, 0);
    for (Term carried : member.carried()) {
      if (carried.shape().equals(new Type.Function(List.of(shape), shape))) {
        result = carried.part(1, Code.form(carried, result));
      }
    }
    List<String> statements = expressions.uses().some(member.carried(), inner);
    return statements.isEmpty() ? result : result.withCode(Code.form("begin", statements, result));
  }

  private Term inTail(Scope scope, int depth, Function<Scope, Term> hole) {
    if (depth == 0) {
      return casts.chain(hole.apply(scope), 0, 2);
    }
    return casts.chain(
        dice.chance(45)
            ? expressions.control().around(scope, 0, inner -> inTail(inner, 0, hole))
            : inTail(scope, depth - 1, hole),
        0,
        1);
  }

  /** The recursive call: direct, through casts or Dyn, from inside a closure, or not in tail. */
  private Term round(Member caller, Member callee, Scope scope) {
    Term operator =
        dice.chance(60)
            ? callee.function()
            : dice.chance(40)
                ? casts.to(callee.function(), Type.DYN)
                : casts.chain(callee.function(), 1, 2);
    List<Term> operands =
        new ArrayList<>(caller.carried().stream().map(each -> handOn(each, scope)).toList());
    swapAlike(operands);
    Term call =
        operator.part(
            operands.size() + 1,
            Code.form(operator, Code.form("-", caller.counter(), 1), operands));
    return switch (dice.below(8)) {
      case 0 -> {
        Term thunk = casts.chain(expressions.values().lambda(List.of(), List.of(), call), 0, 1);
        yield thunk.part(0, Code.form(thunk));
      }
      case 1 -> {
        Term returned = call.withCode(dice.name("t"));
        Term after = handOn(returned, scope);
        yield after.withCode(
            Code.form(
                "let",
                Code.form(Code.clause(returned, call)),
                Code.form("print-int", caller.counter()),
                after));
      }
      default -> call;
    };
  }

  /** A tail call that overwrites its parameters one by one goes wrong when they change places. */
  private void swapAlike(List<Term> operands) {
    if (operands.size() > 1) {
      int first = dice.below(operands.size());
      int second = dice.below(operands.size());
      if (operands.get(first).shape().equals(operands.get(second).shape())) {
        Collections.swap(operands, first, second);
      }
    }
  }

  /**
   * What a round passes on for a variable: the same value under more casts, or one made from it.
   */
  private Term handOn(Term variable, Scope scope) {
    Type shape = variable.shape();
    if ((shape.equals(Type.INT) || shape.equals(Type.FLOAT)) && dice.chance(70)) {
      String operator = (shape.equals(Type.FLOAT) ? "fl" : "") + dice.word("+", "-");
      return Term.precise(Code.form(operator, variable, expressions.any(shape, scope, 0)), shape);
    }
    if (shape instanceof Type.Function function && dice.chance(25)) {
      List<Term> parameters = expressions.values().parameters(function.parameters());
      return expressions
          .values()
          .lambda(
              parameters,
              List.of(),
              variable.part(parameters.size(), Code.form(variable, parameters)));
    }
    return casts.chain(variable, 0, 2);
  }

  private int rounds() {
    return switch (dice.below(3)) {
      case 0 -> dice.between(1, 6);
      case 1 -> dice.between(7, LONG_RUN);
      default -> dice.between(LONG_RUN + 1, 4 * LONG_RUN);
    };
  }
}
