package org.tailcast.conformance.grady;

import java.util.List;
import java.util.stream.Stream;

/** The names that a term may use, each with its truth. */
record Scope(List<Binding> terms, List<Alias> aliases) {
  static final Scope EMPTY = new Scope(List.of(), List.of());

  record Binding(Term.Name name, Type truth) {}

  /** A type variable whose instance is known, so that it can be a view of that truth. */
  record Alias(Type.Variable variable, Type truth) {}

  Scope with(Term.Name name, Type truth) {
    Binding binding = new Binding(name, truth);
    return new Scope(Stream.concat(terms.stream(), Stream.of(binding)).toList(), aliases);
  }

  Scope with(Type.Variable variable, Type truth) {
    Alias alias = new Alias(variable, truth);
    return new Scope(terms, Stream.concat(aliases.stream(), Stream.of(alias)).toList());
  }

  List<Term.Name> namesOf(Type truth) {
    return terms.stream().filter(term -> term.truth().equals(truth)).map(Binding::name).toList();
  }
}
