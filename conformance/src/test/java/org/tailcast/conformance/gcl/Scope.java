package org.tailcast.conformance.gcl;

import java.util.ArrayList;
import java.util.List;

/** The variables that a generated term may use. */
record Scope(List<Binding> bindings) {
  static final Scope EMPTY = new Scope(List.of());

  record Binding(String name, Outline outline) {}

  Scope with(String name, Outline outline) {
    List<Binding> more = new ArrayList<>(bindings);
    more.add(new Binding(name, outline));
    return new Scope(more);
  }
}
