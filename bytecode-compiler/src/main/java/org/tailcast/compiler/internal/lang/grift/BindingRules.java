package org.tailcast.compiler.internal.lang.grift;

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
import org.tailcast.vm.internal.bytecode.HostNames;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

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
    Variable variable = Variable.typed(binder.name, type, global);
    declarations.put(binder, new Declaration(variable, type));
    return variable;
  }

  void hostValue(Binder binder) {
    Variable variable = Variable.typed(HostNames.IMPORT + binder.name, checker.dyn, true);
    declarations.put(binder, new Declaration(variable, checker.dyn));
  }

  Typed lambda(Term.Lambda term, String name) {
    Type result = (checker.isBidirectional() && term.isBare()) ? checker.dyn : term.result();
    return lambda(term, name, parameterTypes(term), result, null);
  }

  /**
   * Infers a term that is about to be cast to a type. In a bidirectional calculus a bare lambda
   * adopts that type instead, with the label, if there is one, on the cast of its body.
   */
  Typed against(Term term, Type type, String name, @Nullable BlameLabel label) {
    if (!(term instanceof Term.Lambda lambda)) {
      return checker.infer(term);
    }
    boolean adopts =
        checker.isBidirectional()
            && lambda.isBare()
            && type.is(Constructor.FUNCTION)
            && type.parameters().size() == lambda.formals().size();
    return adopts
        ? lambda(lambda, name, type.parameters(), type.result(), label)
        : lambda(lambda, name);
  }

  private Typed lambda(
      Term.Lambda term,
      String name,
      List<Type> parameterTypes,
      @Nullable Type declaredResult,
      @Nullable BlameLabel resultLabel) {
    List<Variable> parameters = new ArrayList<>();
    for (Term.Formal formal : term.formals()) {
      parameters.add(declare(formal.binder(), parameterTypes.get(parameters.size()), false));
    }
    Typed body =
        (declaredResult != null && checker.semantics == Semantics.TDOS_EAGER)
            ? against(term.body(), declaredResult, "lambda", null)
            : checker.infer(term.body());
    Type result = declaredResult == null ? body.type() : declaredResult;
    BlameLabel label =
        resultLabel != null
            ? resultLabel
            : new BlameLabel("the result of " + name, false, term.span());
    return Checker.typed(
        new Lambda(name, parameters, checker.cast(body, result, label), term.span()),
        checker.types.function(parameterTypes, result));
  }

  private static List<Type> parameterTypes(Term.Lambda term) {
    List<Type> parameters = new ArrayList<>();
    for (Term.Formal formal : term.formals()) {
      parameters.add(formal.type());
    }
    return parameters;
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
    Type declared = Objects.requireNonNullElse(clause.annotation(), checker.dyn);
    return against(clause.value(), declared, clause.binder().name, null);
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
        type =
            checker.types.function(
                parameterTypes(lambda), Objects.requireNonNullElse(lambda.result(), checker.dyn));
      }
      declare(clause.binder(), Objects.requireNonNullElse(type, checker.dyn), false);
    }
    List<Binding> bindings = new ArrayList<>();
    for (Term.Clause clause : clauses) {
      Declaration declared = Objects.requireNonNull(declarations.get(clause.binder()));
      Typed value =
          clause.annotation() == null && clause.value() instanceof Term.Lambda lambda
              ? lambda(
                  lambda,
                  clause.binder().name,
                  parameterTypes(lambda),
                  declared.type().result(),
                  null)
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
