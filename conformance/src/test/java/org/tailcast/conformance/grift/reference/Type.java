package org.tailcast.conformance.grift.reference;

import java.util.List;

/** A type, as a graph that may have cycles. Compare types with {@link Types}, not with equals. */
sealed interface Type {
  Type INT = new Base("Int");
  Type FLOAT = new Base("Float");
  Type BOOL = new Base("Bool");
  Type CHAR = new Base("Char");
  Type UNIT = new Base("Unit");
  Type DYN = new Base("Dyn");

  record Base(String name) implements Type {}

  record Function(List<Type> parameters, Type result) implements Type {}

  record Tuple(List<Type> fields) implements Type {}

  record Container(Family family, Type content) implements Type {}

  /** The four constructors of mutable containers. */
  enum Family {
    GUARDED_BOX,
    GUARDED_VECTOR,
    MONOTONIC_BOX,
    MONOTONIC_VECTOR;

    boolean isMonotonic() {
      return this == MONOTONIC_BOX || this == MONOTONIC_VECTOR;
    }

    boolean isVector() {
      return this == GUARDED_VECTOR || this == MONOTONIC_VECTOR;
    }
  }

  /**
   * A binder that is also its own variable: the body points back here, so nothing is substituted.
   */
  final class Recursive implements Type {
    private Type body;

    void tie(Type type) {
      body = type;
    }
  }

  /** The same type with a constructor outermost. A binder that is not yet tied stays as it is. */
  default Type unfold() {
    return this instanceof Recursive recursive && recursive.body != null
        ? recursive.body.unfold()
        : this;
  }

  default boolean isDyn() {
    return unfold().equals(DYN);
  }
}
