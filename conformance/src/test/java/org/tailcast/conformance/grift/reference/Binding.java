package org.tailcast.conformance.grift.reference;

import java.util.Optional;

/** The clause {@code [x e]} or {@code [x : T e]}, with its right-hand side not yet checked. */
record Binding(String name, Optional<Type> annotation, Datum value) {
  static Binding parse(Datum datum, Scope scope) {
    Datum.Form form = datum.asForm();
    String name = form.get(0).asName();
    if (form.size() == 4 && form.hasWord(1, ":")) {
      return new Binding(name, Optional.of(TypeParser.parse(form.get(2), scope)), form.get(3));
    }
    form.requireSize(2);
    return new Binding(name, Optional.empty(), form.get(1));
  }
}
