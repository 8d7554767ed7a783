package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Branches, sequences and local bindings. */
final class Control {
  private final PlantingDice dice;
  private final Shapes shapes;
  private final Casts casts;
  private final Uses uses;
  private final Expressions expressions;

  Control(PlantingDice dice, Shapes shapes, Casts casts, Uses uses, Expressions expressions) {
    this.dice = dice;
    this.shapes = shapes;
    this.casts = casts;
    this.uses = uses;
    this.expressions = expressions;
  }

  /** A form whose tail positions are filled by {@code tail}. Exactly one of them is evaluated. */
  Term around(Scope scope, int depth, Function<Scope, Term> tail) {
    return switch (dice.below(9)) {
      case 0, 1 -> conditional(scope, depth, tail);
      case 2 -> cond(scope, depth, tail);
      case 3 -> selection(scope, depth, tail);
      case 4, 5 -> sequence(scope, depth, tail);
      default -> let(scope, depth, tail);
    };
  }

  /** A short loop, with bounds that are computed but small. */
  Term repeat(Type shape, Scope scope, int depth) {
    Term index = Term.precise(dice.name("i"), Type.INT);
    String range =
        Code.form(
            index, dice.between(-1, 1), dice.chance(60) ? dice.between(1, 4) : small(scope, depth));
    Term initial = expressions.any(shape, scope, depth);
    Binding accumulator = bind(dice.name("a"), initial);
    Scope inner = scope.with(accumulator.variable()).with(index);
    Term body =
        shape instanceof Type.Function function
            ? capturing(index, accumulator.variable(), function)
            : expressions.any(shape, inner, Math.max(depth, dice.below(2)));
    return accumulator.variable().withCode(Code.form("repeat", range, accumulator.clause(), body));
  }

  /** A group of plain values, and a function that uses them once they are all assigned. */
  Term letrec(Type shape, Scope scope, int depth) {
    List<String> clauses = new ArrayList<>();
    Scope inner = scope;
    String function = dice.name("f");
    for (int remaining = dice.between(0, 2); remaining > 0; remaining--) {
      Term value = expressions.any(shapes.any(1), scope, depth);
      // Without an annotation a lambda would have a type of its own, and anything else is Dyn.
      boolean annotated = value.shape() instanceof Type.Function || dice.chance(60);
      Term variable =
          new Term(
              dice.name("v"), annotated ? shapes.view(value.shape()) : Type.DYN, value.shape());
      String code = dice.errs() ? Code.form("begin", function, value) : value.code();
      clauses.add(
          Code.clause(variable, annotated ? List.of(":", variable.type()) : List.of(), code));
      inner = inner.with(variable);
    }
    List<Term> parameters = expressions.values().parameters(dice.several(0, 2, shapes::scalar));
    Term lambda =
        expressions
            .values()
            .lambda(
                parameters,
                uses.some(
                    inner.variables().subList(scope.variables().size(), inner.variables().size()),
                    inner),
                expressions.any(shape, inner.with(parameters), depth));
    Term variable =
        new Term(
            function,
            dice.chance(50) ? lambda.type() : shapes.view(lambda.shape()),
            lambda.shape());
    clauses.add(
        dice.between(0, clauses.size()), Code.clause(variable, ":", variable.type(), lambda));
    Term body = uses.takeOut(variable, parameters.size(), inner, 0);
    return body.withCode(Code.form("letrec", Code.form(clauses), body));
  }

  /** Binds a name to a value, at the value's own type or at another view of it. */
  Binding bind(String name, Term value) {
    if (dice.chance(60)) {
      return new Binding(value.withCode(name), List.of(name, value.code()));
    }
    Type type = shapes.view(value.shape());
    return new Binding(
        new Term(name, type, value.shape()), List.of(name, ":", type.toString(), value.code()));
  }

  /** Each round's function must keep that round's index and accumulator. */
  private Term capturing(Term index, Term accumulator, Type.Function shape) {
    List<Term> parameters = expressions.values().parameters(shape.parameters());
    Term call = accumulator.part(parameters.size(), Code.form(accumulator, parameters));
    return expressions.values().lambda(parameters, List.of(Code.form("print-int", index)), call);
  }

  private Term conditional(Scope scope, int depth, Function<Scope, Term> tail) {
    Term test = expressions.any(Type.BOOL, scope, Math.max(depth, dice.below(2)));
    return joining(2, scope, tail, arms -> Code.form("if", test, arms));
  }

  private Term cond(Scope scope, int depth, Function<Scope, Term> tail) {
    List<Term> tests = dice.several(2, 2, () -> expressions.any(Type.BOOL, scope, depth));
    return joining(
        3,
        scope,
        tail,
        arms ->
            Code.form(
                "cond",
                Code.clause(tests.get(0), arms.get(0)),
                Code.clause(tests.get(1), arms.get(1)),
                Code.clause("else", arms.get(2))));
  }

  private Term selection(Scope scope, int depth, Function<Scope, Term> tail) {
    String selector = small(scope, depth);
    String first = dice.word("(0)", "(0 2)", "(-1 1)", "(3 1000000)");
    String second = dice.word("(1)", "(1 2)", "(2 3)", "(1 4294967296)");
    return joining(
        3,
        scope,
        tail,
        arms ->
            Code.form(
                "switch",
                selector,
                Code.clause(first, arms.get(0)),
                Code.clause(second, arms.get(1)),
                Code.clause("else", arms.get(2))));
  }

  /** The other arms get views of one arm's type, so the join is known without computing it. */
  private Term joining(
      int count, Scope scope, Function<Scope, Term> tail, Function<List<Term>, String> form) {
    Term precise = tail.apply(scope);
    List<Term> arms = new ArrayList<>();
    while (arms.size() < count - 1) {
      Term arm = tail.apply(scope);
      boolean fits = Shapes.common(arm.type(), precise.type()).equals(arm.type());
      arms.add(fits ? arm : casts.to(arm, shapes.view(precise.type())));
    }
    arms.add(dice.below(count), precise);
    return precise.withCode(form.apply(arms));
  }

  private Term sequence(Scope scope, int depth, Function<Scope, Term> tail) {
    Term shown =
        scope.variables().isEmpty() || dice.chance(40)
            ? expressions.any(shapes.scalar(), scope, depth)
            : dice.pick(scope.variables());
    String statement = uses.consume(shown, scope, 2);
    Term last = tail.apply(scope);
    return last.withCode(Code.form("begin", statement, last));
  }

  private Term let(Scope scope, int depth, Function<Scope, Term> tail) {
    // Only a let's own names are shadowed: loops mention theirs without looking at the scope.
    List<Term> shadowable =
        scope.variables().stream().filter(variable -> variable.code().startsWith("y")).toList();
    List<Binding> bindings =
        dice.several(
            1,
            2,
            () ->
                bind(
                    !shadowable.isEmpty() && dice.chance(30)
                        ? dice.pick(shadowable).code()
                        : dice.name("y"),
                    expressions.any(shapes.any(depth), scope, depth)));
    Term body = tail.apply(scope.with(bindings.stream().map(Binding::variable).toList()));
    return body.withCode(
        Code.form("let", Code.form(bindings.stream().map(Binding::clause).toList()), body));
  }

  private String small(Scope scope, int depth) {
    String code = Code.form("binary-and", expressions.any(Type.INT, scope, depth), 3);
    return casts.chain(Term.precise(code, Type.INT), 0, 1).code();
  }
}
