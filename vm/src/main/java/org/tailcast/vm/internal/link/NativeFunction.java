package org.tailcast.vm.internal.link;

import java.util.function.Function;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Value;

/** A function value whose code is Java. It takes and gives boxed values. */
public final class NativeFunction implements Value {
  final int arity;
  private final Function<Object[], Object> body;

  public NativeFunction(int arity, Function<Object[], Object> body) {
    this.arity = arity;
    this.body = body;
  }

  public Object apply(Object[] arguments) {
    return body.apply(arguments);
  }

  @Override
  public Kind kind() {
    return Kind.FUNCTION;
  }
}
