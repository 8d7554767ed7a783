package org.tailcast.compiler.internal.grady;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.failure.Rejection;
import org.tailcast.vm.internal.notation.Token;

/** The names in scope. Terms and types each have their own. */
final class Names {
  private final Map<String, Deque<Binder>> terms = new HashMap<>();
  private final Map<String, Deque<Binder>> types = new HashMap<>();
  private final Set<String> typeSpellings = new HashSet<>();

  /** The definition that was begun last. Its name is not in scope until it ends. */
  String defining = "";

  private Deque<Binder> named(String name, boolean isType) {
    return (isType ? types : terms).computeIfAbsent(name, unused -> new ArrayDeque<>());
  }

  boolean hasTerm(String name) {
    return !named(name, false).isEmpty();
  }

  Binder find(Token name, boolean isType) {
    Binder binder = named(name.text(), isType).peek();
    if (binder == null && !isType && name.text().equals(defining)) {
      throw new Rejection(
          defining + " cannot use itself; recursion goes through self-application at ?",
          name.span());
    }
    if (binder == null) {
      String what = isType ? "the type variable " : "";
      throw new Rejection(what + name.text() + " is not defined", name.span());
    }
    return binder;
  }

  Binder bind(Binder.Kind kind, Variable variable) {
    String spelling = variable.name();
    boolean isType = kind == Binder.Kind.TYPE;
    for (int i = named(spelling, true).size(); isType && !typeSpellings.add(spelling); i++) {
      spelling = variable.name() + "'" + i;
    }
    Binder binder = new Binder(kind, variable, spelling);
    named(variable.name(), isType).push(binder);
    return binder;
  }

  void unbind(Binder binder) {
    boolean isType = binder.kind == Binder.Kind.TYPE;
    named(binder.variable.name(), isType).pop();
    if (isType) {
      typeSpellings.remove(binder.toString());
    }
  }
}
