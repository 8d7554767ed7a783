package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The typing rules of the forms that bind variables. */
final class BindingForms {
  private BindingForms() {}

  static Typed lambda(FunctionSyntax function, Scope scope) {
    boolean dynamic = function.bare() && scope.rules().isBidirectional();
    return lambda(dynamic ? function.withDeclaredResult() : function, function.position(), scope);
  }

  /** The label is that of the cast on the body. */
  private static Typed lambda(FunctionSyntax function, String label, Scope scope) {
    Scope inner = scope.withVariables(function.names(), function.parameters());
    Typed body =
        function.result().isPresent() && function.body().size() == 1
            ? Checker.against(function.body().get(0), function.result().get(), inner)
            : Checker.body(function.body(), function.position(), inner);
    Type.Function type =
        new Type.Function(function.parameters(), function.result().orElse(body.type()));
    return new Typed(
        new Expression.Lambda(function.names(), type, body.castTo(type.result(), label)),
        type,
        function.position());
  }

  /**
   * Infers the type of a term for which the program declares one. In the bidirectional semantics a
   * bare lambda adopts a function type of its arity, and its body is cast under the label.
   */
  static Typed declared(Datum datum, Type type, String label, Scope scope) {
    if (scope.rules().isBidirectional() && type.unfold() instanceof Type.Function expected) {
      Optional<FunctionSyntax> adopter =
          FunctionSyntax.ifLambda(datum, scope)
              .filter(FunctionSyntax::bare)
              .filter(function -> function.names().size() == expected.parameters().size());
      if (adopter.isPresent()) {
        return lambda(adopter.get().adopting(expected), label, scope);
      }
    }
    return Checker.infer(datum, scope);
  }

  private static Typed rightHandSide(Binding binding, Scope scope) {
    Datum value = binding.value();
    return declared(value, binding.annotation().orElse(Type.DYN), value.position(), scope);
  }

  /** The right-hand side of a binding that is not recursive, at the type of its variable. */
  static Typed boundValue(Binding binding, Scope scope) {
    Typed value = rightHandSide(binding, scope);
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
        .orElseGet(() -> rightHandSide(binding, scope));
  }

  private static Optional<FunctionSyntax> unannotatedLambda(Binding binding, Scope scope) {
    return binding.annotation().isEmpty()
        ? FunctionSyntax.ifLambda(binding.value(), scope)
        : Optional.empty();
  }

  private static List<Binding> bindings(Datum.Form form, Scope scope) {
    return form.get(1).asForm().items().stream().map(item -> Binding.parse(item, scope)).toList();
  }
}
