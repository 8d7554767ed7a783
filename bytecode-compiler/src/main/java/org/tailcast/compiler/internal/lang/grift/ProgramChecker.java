package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/** Checks the top level, and lowers it to the function that a run calls. */
final class ProgramChecker {
  private final Checker checker;
  private final List<Type> shownTypes = new ArrayList<>();

  ProgramChecker(Types types, Semantics semantics) {
    checker = new Checker(types, semantics);
  }

  /** The types of the top-level expressions that have been checked, in order. */
  List<Type> shownTypes() {
    return shownTypes;
  }

  Lambda check(List<Statement> program, Span start) {
    List<Binding> steps = new ArrayList<>();
    for (Statement statement : program) {
      if (statement instanceof Statement.Definition definition) {
        steps.add(checker.bindings.binding(definition.clause(), true));
      } else if (statement instanceof Statement.Functions functions) {
        steps.addAll(checker.bindings.recursiveBindings(functions.clauses()));
      } else if (statement instanceof Statement.HostValue host) {
        checker.bindings.hostValue(host.binder());
      } else if (statement instanceof Statement.Shown shown) {
        Typed value = checker.infer(shown.term());
        shownTypes.add(value.type());
        Printing printing = new Printing(value.span());
        steps.add(Binding.effect(printing.result(value.expression(), value.type())));
      }
    }
    Expression body = new Let(steps, Numeral.integer(0, start), start);
    return new Lambda("top level", List.of(), body, start);
  }
}
