package org.tailcast.conformance.grady;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a term evaluates to. */
sealed interface Value {
  record Natural(long count) implements Value {}

  record Trivial() implements Value {}

  record Pair(Value first, Value second) implements Value {}

  record Items(List<Value> elements) implements Value {}

  record Closure(Function<Thunk, Value> body) implements Value {}

  record Abstraction(Function<Type, Value> body) implements Value {}

  /**
   * A value in {@code ?}. The whole type is null unless an explicit box of a Simple type made it.
   */
  record Boxed(Type tag, Value content, Type whole) implements Value {}

  default String show() {
    if (this instanceof Natural natural) {
      return Long.toString(natural.count());
    } else if (this instanceof Pair pair) {
      return "(" + pair.first().show() + ", " + pair.second().show() + ")";
    } else if (this instanceof Items items) {
      return items.elements().stream().map(Value::show).collect(Collectors.joining(", ", "[", "]"));
    } else if (this instanceof Boxed boxed) {
      return boxed.content().show();
    }
    return this instanceof Trivial ? "triv" : "<fun>";
  }
}
