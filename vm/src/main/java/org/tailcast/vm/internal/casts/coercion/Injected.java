package org.tailcast.vm.internal.casts.coercion;

import org.tailcast.vm.internal.casts.Tagged;
import org.tailcast.vm.internal.types.Constructor;
import org.tailcast.vm.internal.types.Type;

/**
 * A value of type Dyn, with the exact type that it had before. An Int or a Float needs no such box:
 * its {@code Long} or {@code Double} says as much.
 */
record Injected(Object value, Type type) implements Tagged {
  static boolean tagsItself(Type type) {
    return type.is(Constructor.INT) || type.is(Constructor.FLOAT);
  }
}
