package org.tailcast.vm.internal.cast.set;

import java.util.List;

/** The tests' own tree of a type: a pattern of text, and the parts that go into it. */
record Outline(String form, List<Outline> parts) {
  static final String PAIR = "(%s * %s)";
  static final String CLOSED = "{x: %s, y: %s}";
  static final String OPEN = "{x: %s, ..}";
  static final String REF = "Ref(%s)";
  static final String ARROW = "(%s -> %s)";
  static final Outline ANY = of("Any");

  static Outline of(String form, Outline... parts) {
    return new Outline(form, List.of(parts));
  }

  /** Any, where the type says nothing of that part. */
  Outline part(int index) {
    return index < parts.size() ? parts.get(index) : ANY;
  }

  @Override
  public String toString() {
    return form.formatted(parts.toArray());
  }
}
