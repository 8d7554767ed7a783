package org.tailcast.conformance.grady;

import java.util.List;

/** A typed term, with its casts inserted. */
sealed interface Term {
  Type type();

  /** A numeral, {@code triv}, or an empty list. */
  record Constant(String text, Value value, Type type) implements Term {}

  record Name(String name, Type type) implements Term {}

  record Lambda(Name parameter, Term body, Type type) implements Term {}

  record TypeLambda(Type.Variable variable, Term body, Type type) implements Term {}

  record Apply(Term function, Term argument, Type type) implements Term {}

  record Instantiate(Term function, Type argument, Type type) implements Term {}

  /** {@code succ}, {@code fst} or {@code snd}. */
  record Prefix(String keyword, Term operand, Type type) implements Term {}

  record Pair(Term first, Term second, Type type) implements Term {}

  record Cons(Term head, Term tail, Type type) implements Term {}

  record Brackets(List<Term> elements, Type type) implements Term {}

  /** The second branch binds one name for a number, and two for a list. */
  record Case(Term subject, Term empty, List<Name> names, Term other, Type type) implements Term {}

  /** {@code box}, {@code unbox}, {@code squash} or {@code split}, as a function. */
  record Explicit(String keyword, Type written, Type.Arrow type) implements Term {}

  /** A cast that the source does not show. */
  record Inserted(Term operand, Type type) implements Term {}

  /** The name has the type of the body, whatever the signature says. */
  record Definition(String name, Type signature, Term body) {}
}
