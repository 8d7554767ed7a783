package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parts of a lambda or a function definition, with its body not yet checked. */
record FunctionSyntax(
    List<String> names,
    List<Type> parameters,
    Optional<Type> result,
    boolean bare,
    List<Datum> body,
    String position) {
  static FunctionSyntax ofLambda(Datum.Form form, Scope scope) {
    return parse(form, form.get(1).asForm().items(), scope);
  }

  static Optional<FunctionSyntax> ifLambda(Datum datum, Scope scope) {
    return datum instanceof Datum.Form form
            && form.size() > 0
            && "lambda".equals(scope.builtIn(form.get(0)))
        ? Optional.of(ofLambda(form, scope))
        : Optional.empty();
  }

  static FunctionSyntax ofDefinition(Datum.Form form, Scope scope) {
    return parse(form, form.get(1).asForm().from(1), scope);
  }

  private static FunctionSyntax parse(Datum.Form form, List<Datum> formals, Scope scope) {
    List<String> names = new ArrayList<>();
    List<Type> parameters = new ArrayList<>();
    for (Datum formal : formals) {
      if (formal instanceof Datum.Form annotated) {
        annotated.require(annotated.size() == 3 && annotated.hasWord(1, ":"), "expected [x : T]");
        names.add(annotated.get(0).asName());
        parameters.add(TypeParser.parse(annotated.get(2), scope));
      } else {
        names.add(formal.asName());
        parameters.add(Type.DYN);
      }
    }
    Optional<Type> result =
        form.hasWord(2, ":") ? Optional.of(TypeParser.parse(form.get(3), scope)) : Optional.empty();
    boolean bare = result.isEmpty() && formals.stream().noneMatch(Datum.Form.class::isInstance);
    return new FunctionSyntax(
        names, parameters, result, bare, form.from(result.isPresent() ? 4 : 2), form.position());
  }

  /** A recursive function needs a type before its body is checked, so a missing result is Dyn. */
  Type declaredType() {
    return new Type.Function(parameters, result.orElse(Type.DYN));
  }

  FunctionSyntax withDeclaredResult() {
    return new FunctionSyntax(
        names, parameters, Optional.of(result.orElse(Type.DYN)), bare, body, position);
  }

  /** As if the lambda had been written with the annotations of this type. */
  FunctionSyntax adopting(Type.Function type) {
    return new FunctionSyntax(
        names, type.parameters(), Optional.of(type.result()), false, body, position);
  }
}
