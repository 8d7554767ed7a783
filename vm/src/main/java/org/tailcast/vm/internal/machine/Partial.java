package org.tailcast.vm.internal.machine;

import java.util.Arrays;

/** A function, never itself a partial application, that has been given too few arguments. */
final class Partial {
  final Object function;
  private final Object[] held;

  Partial(Object function, Object[] held) {
    this.function = function;
    this.held = held;
  }

  Object[] followedBy(Object[] arguments) {
    Object[] all = Arrays.copyOf(held, held.length + arguments.length);
    System.arraycopy(arguments, 0, all, held.length, arguments.length);
    return all;
  }
}
