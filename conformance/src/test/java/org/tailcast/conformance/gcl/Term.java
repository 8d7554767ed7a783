package org.tailcast.conformance.gcl;

import java.util.List;

/** An expression of the calculus. An annotation that is absent is null. */
sealed interface Term {
  /** A natural number, an atom, a string or {@code ()}, as it is written and printed. */
  record Constant(String text) implements Term {}

  /** A use of a name. */
  record Variable(String name) implements Term {}

  /** A curried function. The annotation is the type of the whole, and the outermost has it. */
  record Fun(Type annotation, List<String> parameters, Term body) implements Term {}

  /** The arguments are evaluated and passed one at a time. */
  record Apply(Term function, List<Term> arguments) implements Term {}

  /** A binding that is not recursive. */
  record Let(String name, Term value, Term body) implements Term {}

  /** A binding of the two components of a pair. */
  record LetPair(String first, String second, Term value, Term body) implements Term {}

  /** A binding of a function that can call itself. */
  record LetRec(String name, Fun function, Term body) implements Term {}

  /** Takes {@code zero} exactly when the test is 0. */
  record If(Term test, Term zero, Term otherwise) implements Term {}

  /** The operator is one of {@code fst snd succ pred}. */
  record Unary(String operator, Term operand) implements Term {}

  /** The operator is one of {@code + - mod =}, or a comma for a pair. */
  record Binary(Term left, String operator, Term right) implements Term {}

  /** Two casts that look alike still have two labels, so a cast is known by its identity. */
  record Cast(Term operand, Type type) implements Term {}

  static Term number(int natural) {
    return new Constant(Integer.toString(natural));
  }

  default Term apply(Term... arguments) {
    return new Apply(this, List.of(arguments));
  }
}
