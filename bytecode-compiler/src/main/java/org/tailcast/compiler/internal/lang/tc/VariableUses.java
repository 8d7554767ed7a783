package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.lattice.Dependent;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** Finds the uses of a type variable inside the binding whose own annotations bind it. */
final class VariableUses {
  private final List<Dependent> uses = new ArrayList<>();

  /** Where the annotations of its binding name each variable in scope. */
  private final Map<String, List<Span>> binders = new HashMap<>();

  private VariableUses() {}

  static List<Dependent> in(Term.Group group) {
    VariableUses found = new VariableUses();
    group.binds().forEach(found::visit);
    return found.uses;
  }

  private void visit(Term.Bind bind) {
    Map<String, List<Span>> own = new HashMap<>();
    note(bind.annotation(), own);
    Term inner = bind.value();
    for (; inner instanceof Term.Fun fun; inner = fun.body()) {
      note(fun.annotation(), own);
    }
    if (inner instanceof Term.Ascription result) {
      note(result.type(), own);
      inner = result.value();
    }
    binders.putAll(own);
    visit(inner);
    binders.keySet().removeAll(own.keySet());
  }

  private void visit(Term term) {
    if (term instanceof Term.Let let) {
      let.group().binds().forEach(this::visit);
      visit(let.body());
      return;
    }
    if (term instanceof Term.Ascription ascription) {
      note(ascription.type(), new HashMap<>());
    } else if (term instanceof Term.Fun fun) {
      note(fun.annotation(), new HashMap<>());
    }
    term.parts().forEach(this::visit);
  }

  /** A variable that is not in scope goes among the {@code fresh} ones. */
  private void note(@Nullable TypeSyntax type, Map<String, List<Span>> fresh) {
    if (type instanceof TypeSyntax.Variable variable) {
      List<Span> known = binders.get(variable.name());
      if (known != null) {
        uses.add(new Dependent(variable.span(), known));
      } else {
        fresh.computeIfAbsent(variable.name(), name -> new ArrayList<>()).add(variable.span());
      }
    } else if (type != null) {
      type.parts().forEach(part -> note(part, fresh));
    }
  }
}
