package org.tailcast.conformance.grift.reference;

import java.util.List;

/** The values of the variables in scope, as a chain of groups, the innermost first. */
final class Environment {
  static final Environment EMPTY = new Environment(List.of(), null);

  private final List<String> names;
  private final Environment outer;
  private List<Value> values = List.of();

  private Environment(List<String> names, Environment outer) {
    this.names = names;
    this.outer = outer;
  }

  /** Adds a group whose names may not be used until it is assigned. */
  Environment declare(List<String> group) {
    return new Environment(group, this);
  }

  void assign(List<Value> groupValues) {
    values = groupValues;
  }

  Environment bind(List<String> group, List<Value> groupValues) {
    Environment inner = declare(group);
    inner.assign(groupValues);
    return inner;
  }

  Value lookUp(String name) {
    // Of two bindings of one name in a group, the last wins.
    int index = names.lastIndexOf(name);
    if (index < 0) {
      return outer.lookUp(name);
    }
    if (values.isEmpty()) {
      throw Stop.error("uninitialised binding " + name);
    }
    return values.get(index);
  }
}
