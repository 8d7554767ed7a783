package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Infers the type of an expression and inserts its casts. Families of forms have their own files.
 */
final class Checker {
  private Checker() {}

  static Expression check(Datum datum, Type expected, Scope scope) {
    return against(datum, expected, scope).castTo(expected);
  }

  /** A term that is about to be cast. Only in tdos-eager does every such place guide a lambda. */
  static Typed against(Datum datum, Type expected, Scope scope) {
    return scope.rules() == Rules.TDOS_EAGER
        ? BindingForms.declared(datum, expected, datum.position(), scope)
        : infer(datum, scope);
  }

  static Typed infer(Datum datum, Scope scope) {
    String position = datum.position();
    if (datum instanceof Datum.Literal literal) {
      return new Typed(new Expression.Constant(literal.value()), literal.type(), position);
    }
    if (datum instanceof Datum.Symbol symbol
        && scope.meanings().get(symbol.name()) instanceof Scope.Variable variable) {
      return new Typed(new Expression.Variable(symbol.name()), variable.type(), position);
    }
    Datum.Form form = datum.asForm();
    if (form.size() == 0) {
      return unit(position);
    }
    String head = scope.builtIn(form.get(0));
    return switch (head) {
      case "" -> application(form, scope);
      case "ann", ":" -> ascription(form, scope);
      case "begin" -> body(form.from(1), position, scope);
      case "time" -> time(form, scope);
      case "tuple" -> tuple(form, scope);
      case "tuple-proj" -> projection(form, scope);
      case "lambda" -> BindingForms.lambda(FunctionSyntax.ofLambda(form, scope), scope);
      case "let" -> BindingForms.let(form, scope);
      case "letrec" -> BindingForms.letrec(form, scope);
      case "repeat" -> BindingForms.repeat(form, scope);
      case "if" -> ConditionalForms.conditional(form, scope);
      case "cond" -> ConditionalForms.cond(form.from(1), position, scope);
      case "switch" -> ConditionalForms.selection(form, scope);
      case "and" -> ConditionalForms.connective(true, form.from(1), position, scope);
      case "or" -> ConditionalForms.connective(false, form.from(1), position, scope);
      case "not" -> ConditionalForms.negation(form, scope);
      default ->
          Primitives.named(head)
              .map(primitive -> operation(primitive, form, scope))
              .orElseGet(() -> ContainerForms.infer(head, form, scope));
    };
  }

  static Typed body(List<Datum> data, String position, Scope scope) {
    if (data.isEmpty()) {
      throw Stop.rejected(position, "empty body");
    }
    List<Typed> steps = inferAll(data, scope);
    return new Typed(
        new Expression.Begin(expressions(steps)), steps.get(steps.size() - 1).type(), position);
  }

  /**
   * Evaluates all the parts, then casts the first from Dyn, then uses them. The temporaries have a
   * space in their names, so no program can mention them.
   */
  static Expression castFirstAfterAll(
      List<Expression> parts,
      Type target,
      String label,
      Function<List<Expression>, Expression> use) {
    List<String> names =
        IntStream.range(0, parts.size()).mapToObj(index -> "part " + index).toList();
    List<Expression> values = new ArrayList<>();
    names.forEach(name -> values.add(new Expression.Variable(name)));
    values.set(0, new Expression.Cast(values.get(0), Type.DYN, target, label));
    return new Expression.Let(names, parts, use.apply(values));
  }

  private static Typed application(Datum.Form form, Scope scope) {
    Typed operator = infer(form.get(0), scope);
    if (operator.type().unfold() instanceof Type.Function function) {
      Expression call = new Expression.Call(operator.expression(), operands(form, function, scope));
      return new Typed(call, function.result(), form.position());
    }
    form.require(operator.type().isDyn(), "not a function");
    List<Typed> operands = inferAll(form.from(1), scope);
    if (scope.rules().isBidirectional()) {
      operands =
          operands.stream()
              .map(operand -> new Typed(operand.castTo(Type.DYN), Type.DYN, operand.position()))
              .toList();
    }
    Type target = new Type.Function(types(operands), Type.DYN);
    if (scope.rules() != Rules.LAZY_D) {
      Expression callee = operator.castTo(target, form.position());
      return new Typed(
          new Expression.Call(callee, expressions(operands)), Type.DYN, form.position());
    }
    List<Expression> parts = new ArrayList<>(List.of(operator.expression()));
    parts.addAll(expressions(operands));
    Expression call =
        castFirstAfterAll(
            parts,
            target,
            form.position(),
            values -> new Expression.Call(values.get(0), values.subList(1, values.size())));
    return new Typed(call, Type.DYN, form.position());
  }

  private static Typed operation(Primitive primitive, Datum.Form form, Scope scope) {
    Expression operation =
        new Expression.Operation(primitive, operands(form, primitive.type(), scope));
    return new Typed(operation, primitive.type().result(), form.position());
  }

  private static List<Expression> operands(Datum.Form form, Type.Function function, Scope scope) {
    form.requireSize(1 + function.parameters().size());
    List<Expression> operands = new ArrayList<>();
    for (int index = 0; index < function.parameters().size(); index++) {
      operands.add(check(form.get(1 + index), function.parameters().get(index), scope));
    }
    return operands;
  }

  private static Typed ascription(Datum.Form form, Scope scope) {
    Type target = TypeParser.parse(form.get(2), scope);
    String label = form.position();
    if (form.size() == 4 && form.get(3) instanceof Datum.Text written) {
      label = written.text();
    } else {
      form.requireSize(3);
    }
    Typed operand = BindingForms.declared(form.get(1), target, label, scope);
    if (form.size() == 4 && !Types.consistent(operand.type(), target)) {
      throw Stop.inconsistent(label);
    }
    return new Typed(operand.castTo(target, label), target, form.position());
  }

  private static Typed time(Datum.Form form, Scope scope) {
    form.requireSize(2);
    Typed timed = infer(form.get(1), scope);
    Expression report =
        new Expression.Begin(
            List.of(timer("stop"), timer("report"), new Expression.Variable("result")));
    Expression run = new Expression.Let(List.of("result"), List.of(timed.expression()), report);
    return new Typed(
        new Expression.Begin(List.of(timer("start"), run)), timed.type(), form.position());
  }

  private static Expression timer(String action) {
    return new Expression.Operation(Primitives.named("timer-" + action).orElseThrow(), List.of());
  }

  private static Typed tuple(Datum.Form form, Scope scope) {
    List<Typed> fields = inferAll(form.from(1), scope);
    if (fields.isEmpty()) {
      return unit(form.position());
    }
    return new Typed(
        new Expression.Tuple(expressions(fields)), new Type.Tuple(types(fields)), form.position());
  }

  private static Typed projection(Datum.Form form, Scope scope) {
    form.requireSize(3);
    Typed operand = infer(form.get(1), scope);
    long written = form.get(2).asInteger();
    form.require(written >= 0 && written < Integer.MAX_VALUE, "index out of range");
    int index = (int) written;
    Type type =
        operand.type().isDyn()
            ? new Type.Tuple(Collections.nCopies(index + 1, Type.DYN))
            : operand.type().unfold();
    if (type instanceof Type.Tuple tuple && index < tuple.fields().size()) {
      return new Typed(
          new Expression.Projection(operand.castTo(tuple), index),
          tuple.fields().get(index),
          form.position());
    }
    throw Stop.rejected(form.position(), "no such field");
  }

  private static Typed unit(String position) {
    return new Typed(new Expression.Constant(Value.UNIT), Type.UNIT, position);
  }

  private static List<Typed> inferAll(List<Datum> data, Scope scope) {
    return data.stream().map(datum -> infer(datum, scope)).toList();
  }

  static List<Expression> expressions(List<Typed> typed) {
    return typed.stream().map(Typed::expression).toList();
  }

  static List<Type> types(List<Typed> typed) {
    return typed.stream().map(Typed::type).toList();
  }
}
