package org.tailcast.vm.internal.casts.simple;

import org.tailcast.vm.internal.failure.RunError;
import org.tailcast.vm.internal.types.Type;

/** A monotonic vector or box. Its elements have its run-time type, which only gains precision. */
final class MonotonicVector {
  Type elementType;
  Object elements;

  MonotonicVector(Type elementType, Object elements) {
    this.elementType = elementType;
    this.elements = elements;
  }

  static MonotonicVector of(Object value) {
    if (value instanceof MonotonicVector vector) {
      return vector;
    }
    throw RunError.wrongSort("a monotonic vector");
  }
}
