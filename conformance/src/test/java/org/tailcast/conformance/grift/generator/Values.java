package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.List;

/** Literals, and the forms that make a new function, tuple or container. */
final class Values {
  /** Every vector is at least this long, so smaller indices are always good. */
  static final int VECTOR_LENGTH = 2;

  private final PlantingDice dice;
  private final Shapes shapes;
  private final Casts casts;
  private final Uses uses;
  private final Expressions expressions;

  Values(PlantingDice dice, Shapes shapes, Casts casts, Uses uses, Expressions expressions) {
    this.dice = dice;
    this.shapes = shapes;
    this.casts = casts;
    this.uses = uses;
    this.expressions = expressions;
  }

  Term of(Type shape, Scope scope, int depth) {
    if (shape instanceof Type.Function function) {
      return depth > 0 && dice.chance(25)
          ? closure(function, scope)
          : lambda(function, scope, depth - 1);
    }
    if (shape instanceof Type.Tuple tuple) {
      return tuple(
          tuple.fields().stream().map(field -> expressions.any(field, scope, depth - 1)).toList());
    }
    if (shape instanceof Type.Container container) {
      return allocate(
          container, casts.chain(expressions.any(container.content(), scope, depth - 1), 0, 1));
    }
    if (shape instanceof Type.Recursive recursive) {
      return recursive.body() instanceof Type.Container
          ? ring(shape, scope)
          : unending(shape, scope);
    }
    return Term.precise(literal(shape), shape);
  }

  List<Term> parameters(List<Type> parameterShapes) {
    return parameterShapes.stream()
        .map(shape -> new Term(dice.name("x"), shapes.view(shape), shape))
        .toList();
  }

  /** A lambda around the given body, with or without a declared result. */
  Term lambda(List<Term> parameters, List<String> statements, Term body) {
    boolean declared = dice.chance(40);
    Type result = declared ? shapes.view(body.shape()) : body.type();
    String code =
        Code.form(
            "lambda",
            Code.form(Term.formals(parameters)),
            declared ? List.of(":", result) : List.of(),
            statements,
            body);
    return new Term(
        code,
        new Type.Function(Term.types(parameters), result),
        new Type.Function(Term.shapes(parameters), body.shape()));
  }

  private Term lambda(Type.Function shape, Scope scope, int depth) {
    List<Term> parameters = parameters(shape.parameters());
    Scope inner = scope.with(parameters);
    return lambda(
        parameters, uses.some(parameters, inner), expressions.any(shape.result(), inner, depth));
  }

  /** A lambda that captures variables of mixed representations, and shows each when called. */
  private Term closure(Type.Function shape, Scope scope) {
    List<Term> captured = new ArrayList<>();
    List<String> bindings = new ArrayList<>();
    for (int remaining = dice.between(1, 8); remaining > 0; remaining--) {
      Type held = dice.chance(20) ? shapes.container(shapes.scalar()) : shapes.scalar();
      Term value = expressions.any(held, scope, 0);
      Term variable = value.withCode(dice.name("v"));
      captured.add(variable);
      bindings.add(Code.clause(variable, value));
    }
    List<Term> parameters = parameters(shape.parameters());
    Scope inner = scope.with(captured).with(parameters);
    List<String> statements = new ArrayList<>(uses.some(parameters, inner));
    captured.forEach(variable -> statements.add(uses.consume(variable, inner, 2)));
    Term lambda = lambda(parameters, statements, expressions.any(shape.result(), inner, 0));
    return lambda.withCode(Code.form("let", Code.form(bindings), lambda));
  }

  private static Term tuple(List<Term> fields) {
    return new Term(
        Code.form("tuple", fields),
        new Type.Tuple(Term.types(fields)),
        new Type.Tuple(Term.shapes(fields)));
  }

  private Term allocate(Type.Container shape, Term initial) {
    int length = dice.errs() && dice.chance(20) ? -1 : VECTOR_LENGTH + dice.below(2);
    String code =
        Code.form(
            shape.operation("box", "vector"),
            shape.vector() ? List.of(length) : List.of(),
            initial);
    return new Term(code, shape.holding(initial.type()), shape);
  }

  /** One or two cells of Dyn, the last of which is then made to point at one of them. */
  private Term ring(Type shape, Scope scope) {
    Type.Container container = (Type.Container) shape.unfold();
    Type element = container.content().parts().get(0);
    Term cell = allocate(container, new Term("(ann () Dyn)", Type.DYN, container.content()));
    Term last = cell.withCode(dice.name("r"));
    Term first = last;
    List<String> bindings = new ArrayList<>();
    if (dice.chance(40)) {
      Term entry = allocate(container, tuple(List.of(expressions.any(element, scope, 0), last)));
      first = entry.withCode(dice.name("r"));
      bindings.add(Code.clause(first, entry));
    }
    Term link = tuple(List.of(expressions.any(element, scope, 0), dice.chance(50) ? first : last));
    String tie =
        container.vector()
            ? Code.form(
                "repeat",
                Code.form("i", 0, Code.form(container.operation("", "vector-length"), last)),
                "(done ())",
                Code.form(container.operation("", "vector-set!"), last, "i", link))
            : Code.form(container.operation("box-set!", ""), last, link);
    String tied = Code.form("let", Code.form(bindings), tie, first);
    return new Term(
        Code.form("let", Code.form(Code.clause(last, cell)), tied), first.type(), shape);
  }

  /** A stream or the like. Its maker is not in scope, so it is called only from under a lambda. */
  private Term unending(Type shape, Scope scope) {
    String maker = dice.name("make");
    Term count = Term.precise(dice.name("n"), Type.INT);
    Type result = shapes.view(shape);
    Term next =
        casts.chain(new Term(Code.form(maker, Code.form("+", count, 1)), result, shape), 0, 2);
    Term body = leadingTo(next, ((Type.Recursive) shape).body(), scope.with(count));
    String lambda = Code.form("lambda", Code.form(Term.formals(List.of(count))), ":", result, body);
    return new Term(
        Code.form("letrec", Code.form(Code.clause(maker, lambda)), Code.form(maker, dice.below(9))),
        result,
        shape);
  }

  /** Builds the body of a recursive shape, which always has its variable in its last part. */
  private Term leadingTo(Term next, Type outline, Scope scope) {
    if (outline instanceof Type.Function function) {
      List<Term> parameters = parameters(function.parameters());
      Scope inner = scope.with(parameters);
      return lambda(
          parameters, uses.some(parameters, inner), leadingTo(next, function.result(), inner));
    }
    if (outline instanceof Type.Tuple pair) {
      return tuple(
          List.of(
              expressions.any(pair.fields().get(0), scope, 0),
              leadingTo(next, pair.fields().get(1), scope)));
    }
    return next;
  }

  private String literal(Type shape) {
    if (shape.equals(Type.INT)) {
      // Each is at the edge of some compact representation of integers.
      return dice.chance(10)
          ? dice.word(
              "128",
              "-129",
              "1024",
              "32768",
              "2147483648",
              "-2147483649",
              "1152921504606846976",
              "9223372036854775807",
              "-9223372036854775808")
          : Integer.toString(dice.between(-9, 60));
    }
    if (shape.equals(Type.FLOAT)) {
      return dice.chance(15)
          ? dice.word("#i0", "#i-0.0", "#i1", "#i1e21", "1e-7")
          : dice.between(-9, 30) + dice.word(".5", ".25", ".1", ".875");
    }
    if (shape.equals(Type.CHAR)) {
      return "#\\" + (char) dice.between('a', 'z');
    }
    return shape.equals(Type.BOOL) ? dice.word("#t", "#f") : "()";
  }
}
