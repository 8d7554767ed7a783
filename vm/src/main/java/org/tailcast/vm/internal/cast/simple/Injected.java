package org.tailcast.vm.internal.cast.simple;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Tagged;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Block;

/**
 * A value of type Dyn, with the type that it keeps. An Int or a Float needs no such box: its {@code
 * Long} or {@code Double} says as much. Nor does a tuple or a closure whose type was the first of
 * its layout to enter Dyn.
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
    return tagsItself(type) ? value : tagged(value, type);
  }

  /** Injects a value of a type that does not tag itself. */
  public static Object tagged(Object value, Type type) {
    return (value instanceof Block block && block.layout.claim(type))
        ? value
        : new Injected(value, type);
  }

  /** Null for a number, or for what is no Dyn. */
  public static @Nullable Type typeOf(Object dynamic) {
    if (dynamic instanceof Injected injected) {
      return injected.type();
    }
    return (dynamic instanceof Block block && block.layout.tag() instanceof Type type)
        ? type
        : null;
  }

  public static Object content(Object dynamic) {
    return dynamic instanceof Injected injected ? injected.value() : dynamic;
  }
}
