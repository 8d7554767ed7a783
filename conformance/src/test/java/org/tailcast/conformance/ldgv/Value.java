package org.tailcast.conformance.ldgv;

import java.util.function.UnaryOperator;

/** A value of the reference. It prints as a run prints it. */
sealed interface Value {
  /** A label, a string, a double or the unit. */
  record Atom(String text) implements Value {}

  record Number(long value) implements Value {}

  record Pair(Value first, Value second) implements Value {}

  /** A closure, or a wrapper around one. */
  record Procedure(UnaryOperator<Value> call) implements Value {}

  record Tagged(Type ground, Value content) implements Value {}

  default String print() {
    if (this instanceof Atom atom) {
      return atom.text;
    } else if (this instanceof Number number) {
      return Long.toString(number.value);
    } else if (this instanceof Pair pair) {
      return "<" + pair.first.print() + ", " + pair.second.print() + ">";
    }
    return this instanceof Tagged tagged ? tagged.content.print() : "<fun>";
  }
}
