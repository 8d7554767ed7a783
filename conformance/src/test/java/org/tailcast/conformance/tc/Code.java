package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;

/**
 * Program text with holes that a {@link Printer} fills. Each {@code $} of the template takes the
 * next part: a string, more code, a {@link Type} that may be loosened, or one of the records here.
 */
record Code(String template, List<Object> parts) {
  /** A type that must stay static. */
  record Fixed(Type type) {}

  /** A parameter, whose annotation may be left out. */
  record Parameter(String name, Type type) {}

  /** Polymorphic code, and the same with a copy of its definition for each use. */
  record Generic(Code polymorphic, Code monomorphic) {}

  /** Code with a type in place of a variable. */
  record Copy(Code code, Type.Variable variable, Type instance) {}

  static Code of(String template, Object... parts) {
    return new Code(template, List.of(parts));
  }

  static Code join(String separator, List<?> parts) {
    return new Code(
        String.join(separator, parts.stream().map(part -> "$").toList()), new ArrayList<>(parts));
  }
}
