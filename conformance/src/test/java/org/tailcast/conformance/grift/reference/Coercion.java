package org.tailcast.conformance.grift.reference;

import java.util.List;

/**
 * A normal form of the eager semantics. An empty slot is null, and the end is an injection or a
 * failure, never both.
 */
record Coercion(Check projection, Middle middle, Type injection, Label failure) {
  static final Coercion ID = new Coercion(null, null, null, null);

  /** A type that a value must fit, and the label to blame if it does not. */
  record Check(Type type, Label label) {}

  /** What is done to the parts of a value. */
  sealed interface Middle {}

  /** The arguments and then the result, or what is written and then what is read. */
  record Arrow(List<Coercions.Part> parts) implements Middle {
    Coercion output() {
      return parts.get(parts.size() - 1).coercion();
    }
  }

  /** A part for every field of the source, and how many fields remain afterwards. */
  record Fields(List<Coercions.Part> parts, int kept) implements Middle {}

  /** The content types that a monotonic cell takes on, in order. */
  record Refinements(List<Check> steps) implements Middle {}

  static Coercion of(Middle middle) {
    return new Coercion(null, middle, null, null);
  }

  static Coercion fail(Label label) {
    return new Coercion(null, null, null, label);
  }

  boolean isId() {
    return projection == null && middle == null && injection == null && failure == null;
  }

  boolean isBareFailure() {
    return projection == null && middle == null && failure != null;
  }
}
