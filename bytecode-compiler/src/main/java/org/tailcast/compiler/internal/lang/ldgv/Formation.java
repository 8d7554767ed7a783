package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.value.Representation;

/** Checks written types. */
final class Formation {
  private final Context context;
  private final Checker checker;

  Formation(Context context, Checker checker) {
    this.context = context;
    this.checker = checker;
  }

  Type type(TypeSyntax syntax) {
    return context.scope.inType(() -> form(syntax));
  }

  private Type form(TypeSyntax syntax) {
    if (syntax instanceof TypeSyntax.Constant constant) {
      return constant.type();
    }
    if (syntax instanceof TypeSyntax.Name name) {
      return context.scope.type(name.name());
    }
    if (syntax instanceof TypeSyntax.Dependent pair) {
      return dependent(pair);
    }
    if (syntax instanceof TypeSyntax.Case choice) {
      CaseRules.Header header = checker.cases.header(choice.header(), choice.branches().keySet());
      Map<String, Type> branches = new LinkedHashMap<>();
      header
          .ways()
          .forEach(
              (label, facts) ->
                  branches.put(
                      label,
                      context.knowing(
                          facts,
                          () -> form(Objects.requireNonNull(choice.branches().get(label))))));
      return Type.Case.of(header.index(), branches);
    }
    if (syntax instanceof TypeSyntax.NatRec natrec) {
      Variable previous = Values.variable(natrec.previous().text());
      return Type.NatRec.of(
          index(natrec.index()),
          form(natrec.zero()),
          previous,
          context.scope.withType(
              natrec.previous(), new Type.Unknown(previous, null), () -> form(natrec.successor())));
    }
    throw new Rejection(
        "an equation has no kind, so it cannot be used as a type",
        ((TypeSyntax.Equation) syntax).span());
  }

  private Type dependent(TypeSyntax.Dependent pair) {
    Type first = form(pair.first());
    Token name = pair.binder();
    if (name == null) {
      return Type.Dependent.plain(pair.form(), first, form(pair.second()));
    }
    Variable binder = context.bind(name, first);
    Type second = form(pair.second());
    context.scope.unbind(binder, name.span());
    return Type.Dependent.of(pair.form(), binder, first, second, null);
  }

  /** A term that is not a value becomes a function, so that a type can be copied without it. */
  private Index index(Term term) {
    Typed number = checker.check(term, Type.Base.NAT, "the index");
    if (number.index() != null) {
      return number.index();
    }
    Span span = term.span();
    Lifting lifting = new Lifting(number.code());
    List<Index> arguments = new ArrayList<>();
    for (Variable variable : lifting.mentioned()) {
      if (!variable.isGlobal() && !context.reducer.isDeclared(variable)) {
        throw new Rejection("an index that is not a value cannot mention a type variable", span);
      }
      arguments.add(new Index.Name(variable));
    }
    Variable function = Variable.global("an index", Representation.REFERENCE);
    context.helpers.add(new Binding(function, lifting.function(function.name(), span)));
    String text = span.file().text().substring(span.start(), span.end());
    return new Index.Computed(function, text.replaceAll("\\s+", " "), arguments);
  }
}
