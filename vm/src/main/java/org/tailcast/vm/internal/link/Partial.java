package org.tailcast.vm.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Value;

/** A function, never itself a partial application, that has been given too few arguments. */
public final class Partial implements Annotated, Value {
  final Object function;
  private final Object[] held;

  public Partial(Object function, Object[] held) {
    HeapAlarm.current.check();
    this.function = function;
    this.held = held;
  }

  /** How many arguments any other function takes. A routine takes all its parameters. */
  public static int arityOf(Object function) {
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
      return routine.parameterCount();
    }
    throw Kind.of(function).isData()
        ? Notation.expected("a function", function)
        : RunError.wrongSort("a function");
  }

  public Object[] followedBy(Object[] arguments) {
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

  public Object function() {
    return function;
  }

  @Override
  public Kind kind() {
    return Kind.FUNCTION;
  }

  /** The function, and then its arguments. */
  @Override
  public List<Object> parts() {
    List<Object> parts = new ArrayList<>(List.of(function));
    Collections.addAll(parts, held);
    return parts;
  }
}
