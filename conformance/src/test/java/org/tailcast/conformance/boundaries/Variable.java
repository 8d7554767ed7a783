package org.tailcast.conformance.boundaries;

import java.util.List;
import java.util.stream.Stream;

/** A name in a generated program. */
record Variable(String name, Outline outline, Type type) {
  Typed typed() {
    return new Typed(Control.name(name), type);
  }

  /** A scope with this name too. */
  List<Variable> into(List<Variable> scope) {
    return Stream.concat(scope.stream(), Stream.of(this)).toList();
  }
}
