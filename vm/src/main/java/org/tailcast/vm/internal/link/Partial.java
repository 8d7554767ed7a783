package org.tailcast.vm.internal.link;

import java.util.Arrays;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Notation;

/** A function, never itself a partial application, that has been given too few arguments. */
final class Partial implements Annotated {
  final Object function;
  final Object[] held;

  Partial(Object function, Object[] held) {
    this.function = function;
    this.held = held;
  }

  /** How many arguments any other function takes. A routine takes all its parameters. */
  static int arityOf(Object function) {
    if (function instanceof CastFunction wrapped) {
      return wrapped.cast().arity();
    }
    if (function instanceof Block closure && closure.layout instanceof Routine routine) {
      return routine.arity();
    }
    if (function instanceof NativeFunction code) {
      return code.arity;
    }
    if (function instanceof Routine routine) {
      return routine.parameters.length;
    }
    throw Data.isFunction(function)
        ? RunError.wrongSort("a function")
        : Notation.expected("a function", function);
  }

  Object[] followedBy(Object[] arguments) {
    Object[] all = Arrays.copyOf(held, held.length + arguments.length);
    System.arraycopy(arguments, 0, all, held.length, arguments.length);
    return all;
  }

  @Override
  public int annotation() {
    return function instanceof Block closure && closure.layout instanceof Routine routine
        ? routine.function().annotation(held.length)
        : NONE;
  }
}
