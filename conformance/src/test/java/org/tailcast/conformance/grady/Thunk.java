package org.tailcast.conformance.grady;

import java.util.function.Supplier;

/** A delayed value. It is computed once only to save time. */
final class Thunk {
  private final Supplier<Value> code;
  private Value value;

  Thunk(Supplier<Value> code) {
    this.code = code;
  }

  static Thunk of(Value value) {
    return new Thunk(() -> value);
  }

  Value force() {
    if (value == null) {
      value = code.get();
    }
    return value;
  }
}
