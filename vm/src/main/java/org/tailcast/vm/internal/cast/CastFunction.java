package org.tailcast.vm.internal.cast;

import org.tailcast.vm.internal.value.Kind;

/** A function under its one cast: {@code function} is never itself a cast function. */
public record CastFunction(Object function, FunctionCast cast, int origin) implements CastCarrier {
  @Override
  public Kind kind() {
    return Kind.FUNCTION;
  }

  @Override
  public Object under() {
    return function;
  }
}
