package org.tailcast.conformance.ldgv;

import java.util.Map;

/** A term with all its casts. */
sealed interface Term {
  record Literal(String text) implements Term {}

  record Variable(String name) implements Term {}

  record Lambda(String parameter, Type type, Term body) implements Term {}

  record Apply(Term function, Term argument) implements Term {}

  record Let(String name, Term value, Term body) implements Term {}

  record Pair(String name, Term first, Term second) implements Term {}

  record LetPair(String first, String second, Term pair, Term body) implements Term {}

  record Projection(boolean isFirst, Term pair) implements Term {}

  record Case(Term header, Map<String, Term> branches) implements Term {}

  record Arithmetic(Term left, String operator, Term right) implements Term {}

  /** Its identity is its blame label. */
  record Cast(Term operand, Type source, Type target, boolean isWritten) implements Term {}

  /** What a recursion on the naturals does at 0 and at a successor. */
  record Arms(Term zero, String predecessor, Term successor) {}

  /** If the motive is a type variable, that stands for the family at the predecessor. */
  record NatRec(Term index, String previous, Type motive, Type.NatRec family, Arms arms)
      implements Term {}

  /** {@code new_natrec} with this result type, or {@code rec} if it is null. */
  record Recursor(String name, Type result, Arms arms) implements Term {}

  static Literal number(int value) {
    return new Literal(Integer.toString(value));
  }

  static Cast inserted(Term operand, Type source, Type target) {
    return new Cast(operand, source, target, false);
  }

  /** The term that the source shows. */
  default Term visible() {
    return (this instanceof Cast cast && !cast.isWritten) ? cast.operand.visible() : this;
  }
}
