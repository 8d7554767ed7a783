package org.tailcast.conformance.grift.reference;

import java.util.Arrays;
import java.util.List;

/** What expressions evaluate to. */
sealed interface Value {
  Value UNIT = new Unit();

  record Int(long value) implements Value {}

  record Real(double value) implements Value {}

  record Bool(boolean value) implements Value {}

  record Char(long code) implements Value {}

  record Unit() implements Value {}

  record Tuple(List<Value> fields) implements Value {}

  record Closure(Expression.Lambda lambda, Environment environment) implements Value {}

  /** A value of type Dyn, tagged with the type that it had before. */
  record Injection(Value value, Type type) implements Value {}

  /** A function under one cast. */
  record Wrapper(Value function, Type.Function source, Type.Function target, Label label)
      implements Value {}

  /** A guarded container under one cast; source and target are types of its content. */
  record Proxy(Value container, Type source, Type target, Label label) implements Value {}

  /** In the eager semantics, a plain value under its one coercion, which is not the identity. */
  record Coerced(Value value, Coercion coercion) implements Value {}

  /** In tdos-eager, a closure or guarded container with the meet of the types that it has had. */
  record Met(Value value, Type type) implements Value {}

  /** The storage of a box or vector. Only the type of a monotonic one ever changes. */
  final class Cell implements Value {
    private final Value[] elements;
    private final Type.Family family;
    private Type type;

    Cell(Type.Container container, int length, Value initial) {
      family = container.family();
      type = container.content();
      elements = new Value[length];
      Arrays.fill(elements, initial);
    }

    Type.Family family() {
      return family;
    }

    Type type() {
      return type;
    }

    void refine(Type refined) {
      type = refined;
    }

    int length() {
      return elements.length;
    }

    Value get(long index) {
      return elements[checked(index)];
    }

    void set(long index, Value value) {
      elements[checked(index)] = value;
    }

    private int checked(long index) {
      if (index < 0 || index >= elements.length) {
        throw Stop.error("index out of range");
      }
      return (int) index;
    }
  }

  default long asInt() {
    return ((Int) this).value();
  }

  default double asReal() {
    return ((Real) this).value();
  }

  default boolean asBool() {
    return ((Bool) this).value();
  }

  default long asChar() {
    return ((Char) this).code();
  }
}
