package org.tailcast.vm.internal.type.set;

import java.util.Map;

/** In an example of a type, a value that is no constant and no pair. */
public sealed interface Example {
  /** Any function or cell of this type. */
  record Opaque(Constructor kind, SetType type) implements Example {}

  /** A record, with its fields in the order of their labels. */
  record Fields(Map<String, Object> fields) implements Example {}
}
