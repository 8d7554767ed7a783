package org.tailcast.vm.internal.cast.simple;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.cast.Tagged;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Stateful;

/** A monotonic vector or box. Its elements have its run-time type, which only gains precision. */
final class MonotonicVector implements Tagged, Stateful {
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

  @Override
  public Object value() {
    return elements;
  }

  @Override
  public String tag() {
    return elementType.toString();
  }

  @Override
  public TypeGraph type() {
    return elementType;
  }

  @Override
  public @Nullable Object[] save() {
    return new @Nullable Object[] {elementType, elements};
  }

  @Override
  public void restore(@Nullable Object[] saved) {
    elementType = (Type) Objects.requireNonNull(saved[0]);
    elements = Objects.requireNonNull(saved[1]);
  }

  @Override
  public Kind kind() {
    return Kind.VECTOR;
  }
}
