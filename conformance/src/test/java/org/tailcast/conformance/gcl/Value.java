package org.tailcast.conformance.gcl;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.tailcast.conformance.outcome.Label;
import org.tailcast.conformance.sets.StaticType;

/** What a term evaluates to. */
sealed interface Value {
  /** An integer. */
  record Whole(BigInteger number) implements Value {}

  /** An atom, a string or {@code ()}, as it is printed. */
  record Word(String text) implements Value {}

  /** A pair. */
  record Pair(Value first, Value second) implements Value {}

  /** A function that no cast has reached, so that its annotation is still asleep. */
  record Closure(Type annotation, UnaryOperator<Value> code) implements Value {}

  /** A function under one more cast. */
  record Wrapper(StaticType type, Label label, Value function) implements Value {}

  default String show() {
    if (this instanceof Whole whole) {
      return whole.number().toString();
    }
    if (this instanceof Pair pair) {
      return "(" + pair.first().show() + ", " + pair.second().show() + ")";
    }
    return this instanceof Word word ? word.text() : "<fun>";
  }
}
