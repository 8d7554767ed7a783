package org.tailcast.conformance.ldgv;

/** A term, the type that the compiler finds for it, and the truth that its value is made for. */
record Typed(Term term, Type type, Type truth) {
  Typed(Term term, Type type) {
    this(term, type, type);
  }

  Typed named(String name) {
    return new Typed(new Term.Variable(name), type, truth);
  }
}
