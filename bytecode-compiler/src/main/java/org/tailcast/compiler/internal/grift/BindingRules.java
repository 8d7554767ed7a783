package org.tailcast.compiler.internal.grift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Letrec;
import org.tailcast.compiler.internal.core.Expression.Repeat;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.failure.BlameLabel;
import org.tailcast.vm.internal.types.Type;

/** The typing rules of variables and of the forms that bind them. */
final class BindingRules {
  private record Declaration(Variable variable, Type type) {}

  private final Checker checker;
  private final Map<Binder, Declaration> declarations = new HashMap<>();

  BindingRules(Checker checker) {
    this.checker = checker;
  }

  Typed name(Term.Name term) {
    Declaration declaration = Objects.requireNonNull(declarations.get(term.binder()));
    return Checker.typed(new Use(declaration.variable(), term.span()), declaration.type());
  }

  private Variable declare(Binder binder, Type type, boolean global) {
    Variable variable =
        global
            ? Variable.global(binder.name, type.representation())
            : Variable.local(binder.name, type.representation());
    declarations.put(binder, new Declaration(variable, type));
    return variable;
  }

  Typed lambda(Term.Lambda term, String name, @Nullable Type declaredResult) {
    List<Variable> parameters = new ArrayList<>();
    for (Term.Formal formal : term.formals()) {
      parameters.add(declare(formal.binder(), formal.type(), false));
    }
    Typed body = checker.infer(term.body());
    Type result = declaredResult == null ? body.type() : declaredResult;
    BlameLabel label = new BlameLabel("the result of " + name, false, term.span());
    return Checker.typed(
        new Lambda(name, parameters, checker.cast(body, result, label), term.span()),
        functionType(term, result));
  }

  private Type functionType(Term.Lambda term, Type result) {
    List<Type> parameters = new ArrayList<>();
    for (Term.Formal formal : term.formals()) {
      parameters.add(formal.type());
    }
    return checker.types.function(parameters, result);
  }

  /** A binding that is not recursive. */
  Binding binding(Term.Clause clause, boolean global) {
    Typed value = boundValue(clause);
    Type type = Objects.requireNonNullElse(clause.annotation(), value.type());
    Expression expression = checker.cast(value, type, place(clause));
    return new Binding(declare(clause.binder(), type, global), expression);
  }

  /** A lambda takes the name of its variable. */
  private Typed boundValue(Term.Clause clause) {
    return clause.value() instanceof Term.Lambda lambda
        ? lambda(lambda, clause.binder().name, lambda.result())
        : checker.infer(clause.value());
  }

  private static String place(Term.Clause clause) {
    return "the value of " + clause.binder().name;
  }

  Typed let(Term.Let term) {
    List<Binding> bindings = new ArrayList<>();
    for (Term.Clause clause : term.clauses()) {
      bindings.add(binding(clause, false));
    }
    Typed body = checker.infer(term.body());
    return Checker.typed(new Let(bindings, body.expression(), term.span()), body.type());
  }

  Typed letrec(Term.Letrec term) {
    List<Binding> bindings = recursiveBindings(term.clauses());
    Typed body = checker.infer(term.body());
    return Checker.typed(new Letrec(bindings, body.expression(), term.span()), body.type());
  }

  /** Types are needed before any value is checked, so what is not declared is Dyn. */
  List<Binding> recursiveBindings(List<Term.Clause> clauses) {
    for (Term.Clause clause : clauses) {
      Type type = clause.annotation();
      if (type == null && clause.value() instanceof Term.Lambda lambda) {
        type = functionType(lambda, Objects.requireNonNullElse(lambda.result(), checker.dyn));
      }
      declare(clause.binder(), Objects.requireNonNullElse(type, checker.dyn), false);
    }
    List<Binding> bindings = new ArrayList<>();
    for (Term.Clause clause : clauses) {
      Declaration declared = Objects.requireNonNull(declarations.get(clause.binder()));
      Typed value =
          clause.annotation() == null && clause.value() instanceof Term.Lambda lambda
              ? lambda(lambda, clause.binder().name, declared.type().result())
              : boundValue(clause);
      bindings.add(
          new Binding(declared.variable(), checker.cast(value, declared.type(), place(clause))));
    }
    return bindings;
  }

  Typed repeat(Term.Repeat term) {
    Expression from = checker.check(term.from(), checker.integer, "the start of a repeat");
    Expression to = checker.check(term.to(), checker.integer, "the end of a repeat");
    Expression initial = binding(term.accumulator(), false).value();
    Declaration accumulator = Objects.requireNonNull(declarations.get(term.accumulator().binder()));
    Variable index = declare(term.index(), checker.integer, false);
    Expression body = checker.check(term.body(), accumulator.type(), "the body of a repeat");
    return Checker.typed(
        new Repeat(accumulator.variable(), index, initial, from, to, body, term.span()),
        accumulator.type());
  }
}
