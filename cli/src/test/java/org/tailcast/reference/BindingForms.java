package org.tailcast.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The typing rules of the forms that bind variables. */
final class BindingForms {
  private BindingForms() {}

  static Typed lambda(FunctionSyntax function, Scope scope) {
    Scope inner = scope.withVariables(function.names(), function.parameters());
    Typed body = Checker.body(function.body(), function.position(), inner);
    Type result = function.result().orElse(body.type());
    return new Typed(
        new Expression.Lambda(function.names(), body.castTo(result, function.position())),
        new Type.Function(function.parameters(), result),
        function.position());
  }

  /** The right-hand side of a binding that is not recursive, at the type of its variable. */
  static Typed boundValue(Binding binding, Scope scope) {
    Typed value = Checker.infer(binding.value(), scope);
    Type type = binding.annotation().orElse(value.type());
    return new Typed(value.castTo(type), type, value.position());
  }

  static Typed let(Datum.Form form, Scope scope) {
    List<Binding> bindings = bindings(form, scope);
    List<String> names = bindings.stream().map(Binding::name).toList();
    List<Typed> values = bindings.stream().map(binding -> boundValue(binding, scope)).toList();
    Scope inner = scope.withVariables(names, Checker.types(values));
    Typed body = Checker.body(form.from(2), form.position(), inner);
    return new Typed(
        new Expression.Let(names, Checker.expressions(values), body.expression()),
        body.type(),
        form.position());
  }

  static Typed letrec(Datum.Form form, Scope scope) {
    List<Binding> bindings = bindings(form, scope);
    List<String> names = bindings.stream().map(Binding::name).toList();
    // The group's names may shadow lambda, so they are in scope before their types are known.
    Scope named = scope.withVariables(names, Collections.nCopies(names.size(), Type.DYN));
    List<Type> types = bindings.stream().map(binding -> recursiveType(binding, named)).toList();
    Scope inner = scope.withVariables(names, types);
    List<Expression> values = new ArrayList<>();
    for (int index = 0; index < bindings.size(); index++) {
      values.add(recursiveValue(bindings.get(index), inner).castTo(types.get(index)));
    }
    Typed body = Checker.body(form.from(2), form.position(), inner);
    return new Typed(
        new Expression.Letrec(names, values, body.expression()), body.type(), form.position());
  }

  static Typed repeat(Datum.Form form, Scope scope) {
    form.requireSize(4);
    Datum.Form range = form.get(1).asForm();
    range.requireSize(3);
    String index = range.get(0).asName();
    Expression from = Checker.check(range.get(1), Type.INT, scope);
    Expression to = Checker.check(range.get(2), Type.INT, scope);
    Binding accumulator = Binding.parse(form.get(2), scope);
    Typed initial = boundValue(accumulator, scope);
    Scope inner =
        scope.withVariables(List.of(index, accumulator.name()), List.of(Type.INT, initial.type()));
    Expression body = Checker.check(form.get(3), initial.type(), inner);
    return new Typed(
        new Expression.Repeat(index, from, to, accumulator.name(), initial.expression(), body),
        initial.type(),
        form.position());
  }

  private static Type recursiveType(Binding binding, Scope scope) {
    return unannotatedLambda(binding, scope)
        .map(FunctionSyntax::declaredType)
        .or(binding::annotation)
        .orElse(Type.DYN);
  }

  private static Typed recursiveValue(Binding binding, Scope scope) {
    return unannotatedLambda(binding, scope)
        .map(function -> lambda(function.withDeclaredResult(), scope))
        .orElseGet(() -> Checker.infer(binding.value(), scope));
  }

  private static Optional<FunctionSyntax> unannotatedLambda(Binding binding, Scope scope) {
    if (binding.annotation().isEmpty()
        && binding.value() instanceof Datum.Form form
        && form.size() > 0
        && "lambda".equals(scope.builtIn(form.get(0)))) {
      return Optional.of(FunctionSyntax.ofLambda(form, scope));
    }
    return Optional.empty();
  }

  private static List<Binding> bindings(Datum.Form form, Scope scope) {
    return form.get(1).asForm().items().stream().map(item -> Binding.parse(item, scope)).toList();
  }
}
