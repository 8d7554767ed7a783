package org.tailcast.conformance.grift.reference;

import java.util.List;
import java.util.Map;

/** Checks the top level, and turns it into one expression of nested bindings. */
final class ProgramChecker {
  private ProgramChecker() {}

  static Expression check(List<Datum> forms, Rules rules) {
    Scope scope = new Scope(rules, Map.of());
    for (Datum form : forms) {
      if (isDefinition(form)) {
        String name = definedName(form);
        form.require(!scope.meanings().containsKey(name), "defined twice");
        scope = scope.with(name, new Scope.Reserved());
      }
    }
    return sequence(forms, scope);
  }

  private static Expression sequence(List<Datum> forms, Scope scope) {
    if (forms.isEmpty()) {
      return new Expression.Constant(Value.UNIT);
    }
    Datum first = forms.get(0);
    if (isFunctionDefinition(first)) {
      return functions(forms, scope);
    }
    List<Datum> rest = forms.subList(1, forms.size());
    if (isDefinition(first)) {
      Datum.Form definition = first.asForm();
      Binding binding = Binding.parse(new Datum.Form(definition.from(1), first.position()), scope);
      Typed value = BindingForms.boundValue(binding, scope);
      Scope extended = scope.with(binding.name(), new Scope.Variable(value.type()));
      return new Expression.Let(
          List.of(binding.name()), List.of(value.expression()), sequence(rest, extended));
    }
    Typed shown = Checker.infer(first, scope);
    return new Expression.Begin(
        List.of(new Expression.Show(shown.expression(), shown.type()), sequence(rest, scope)));
  }

  /** An unbroken run of function definitions is one recursive group. */
  private static Expression functions(List<Datum> forms, Scope scope) {
    List<Datum> run = forms.stream().takeWhile(ProgramChecker::isFunctionDefinition).toList();
    List<String> names = run.stream().map(ProgramChecker::definedName).toList();
    List<FunctionSyntax> functions =
        run.stream().map(form -> FunctionSyntax.ofDefinition(form.asForm(), scope)).toList();
    Scope extended =
        scope.withVariables(names, functions.stream().map(FunctionSyntax::declaredType).toList());
    List<Expression> values =
        functions.stream()
            .map(
                function ->
                    BindingForms.lambda(function.withDeclaredResult(), extended).expression())
            .toList();
    return new Expression.Letrec(
        names, values, sequence(forms.subList(run.size(), forms.size()), extended));
  }

  private static boolean isDefinition(Datum datum) {
    return datum instanceof Datum.Form form && form.hasWord(0, "define");
  }

  private static boolean isFunctionDefinition(Datum datum) {
    return isDefinition(datum) && datum.asForm().get(1) instanceof Datum.Form;
  }

  private static String definedName(Datum definition) {
    Datum target = definition.asForm().get(1);
    return target instanceof Datum.Form header ? header.get(0).asName() : target.asName();
  }
}
