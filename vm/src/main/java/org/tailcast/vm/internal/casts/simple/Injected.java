package org.tailcast.vm.internal.casts.simple;

import org.tailcast.vm.internal.casts.Tagged;
import org.tailcast.vm.internal.types.Constructor;
import org.tailcast.vm.internal.types.Type;

/**
 * A value of type Dyn, with the type that it keeps. An Int or a Float needs no such box: its {@code
 * Long} or {@code Double} says as much.
 */
public record Injected(Object value, Type type) implements Tagged {
  @Override
  public String tag() {
    return type.toString();
  }

  public static boolean tagsItself(Type type) {
    return type.is(Constructor.INT) || type.is(Constructor.FLOAT);
  }

  public static Object inject(Object value, Type type) {
    return tagsItself(type) ? value : new Injected(value, type);
  }

  public static Object content(Object dynamic) {
    return dynamic instanceof Injected injected ? injected.value() : dynamic;
  }
}
