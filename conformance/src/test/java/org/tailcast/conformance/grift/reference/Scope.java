package org.tailcast.conformance.grift.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The typing rules in force, and the names that a program has bound. Any other name keeps its
 * built-in meaning, if it has one.
 */
record Scope(Rules rules, Map<String, Meaning> meanings) {
  /** What a name stands for. Variables, types and forms share one namespace. */
  sealed interface Meaning {}

  record Variable(Type type) implements Meaning {}

  record TypeVariable(Type type) implements Meaning {}

  /** A top-level name before its definition: not usable yet, but it already hides a built-in. */
  record Reserved() implements Meaning {}

  Scope with(String name, Meaning meaning) {
    Map<String, Meaning> extended = new HashMap<>(meanings);
    extended.put(name, meaning);
    return new Scope(rules, extended);
  }

  Scope withVariables(List<String> names, List<Type> types) {
    Scope scope = this;
    for (int index = 0; index < names.size(); index++) {
      scope = scope.with(names.get(index), new Variable(types.get(index)));
    }
    return scope;
  }

  /** The spelling of a symbol that is not shadowed; for any other datum, the empty string. */
  String builtIn(Datum datum) {
    return datum instanceof Datum.Symbol symbol && !meanings.containsKey(symbol.name())
        ? symbol.name()
        : "";
  }
}
