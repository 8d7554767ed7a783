package org.tailcast.compiler.internal.lang.grady;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.frontend.NameStacks;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.notation.Token;

/** The names in scope. Terms and types each have their own. */
final class Names {
  private final NameStacks<Binder> terms = new NameStacks<>();
  private final NameStacks<Binder> types = new NameStacks<>();
  private final Set<String> typeSpellings = new HashSet<>();

  /** The definition that was begun last. Its name is not in scope until it ends. */
  String defining = "";

  private NameStacks<Binder> scope(boolean isType) {
    return isType ? types : terms;
  }

  /** Brings the definitions that were parsed earlier into scope. */
  void assume(Definitions<Binder> earlier) {
    terms.assume(earlier);
  }

  Binder find(Token name, boolean isType) {
    Binder binder = scope(isType).peek(name.text());
    if (binder == null && !isType && name.text().equals(defining)) {
      throw new Rejection(
          defining + " cannot use itself; recursion goes through self-application at ?",
          name.span());
    }
    if (binder == null) {
      String what = isType ? "the type variable " : "";
      List<String> known = new ArrayList<>(scope(isType).names());
      known.addAll(
          isType ? List.of("Nat", "Unit", "Simple") : List.of("succ", "fst", "snd", "triv"));
      throw new Rejection(
          what + name.text() + " is not defined" + SpellingHint.among(name.text(), known),
          name.span());
    }
    return binder;
  }

  Binder bind(Binder.Kind kind, Variable variable) {
    String spelling = variable.name();
    boolean isType = kind == Binder.Kind.TYPE;
    for (int i = types.depth(spelling); isType && !typeSpellings.add(spelling); i++) {
      spelling = variable.name() + "'" + i;
    }
    Binder binder = new Binder(kind, variable, spelling);
    scope(isType).push(variable.name(), binder);
    return binder;
  }

  void unbind(Binder binder) {
    boolean isType = binder.kind == Binder.Kind.TYPE;
    scope(isType).pop(binder.variable.name());
    if (isType) {
      typeSpellings.remove(binder.toString());
    }
  }
}
