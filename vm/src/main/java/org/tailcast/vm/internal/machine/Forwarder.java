package org.tailcast.vm.internal.machine;

import java.util.Arrays;
import java.util.function.Supplier;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.runtime.CallWord;
import org.tailcast.vm.internal.value.Block;

/**
 * Takes the place of the code of an earlier machine's function. It passes each call on, as a tail
 * call, to the same function in the newest machine.
 */
final class Forwarder extends Entry {
  private final int function;
  private final Supplier<Machine> newest;

  Forwarder(int function, Supplier<Machine> newest) {
    this.function = function;
    this.newest = newest;
  }

  @Override
  public Object enter(Object[] parameters, long word) {
    int captures = newest.get().routine(function).width();
    return pass(parameters, Arrays.copyOfRange(parameters, captures, parameters.length));
  }

  @Override
  public Object apply(Object closure, Object[] arguments, long word) {
    return pass(((Block) closure).unpack(0), arguments);
  }

  private Object pass(Object[] captured, Object[] arguments) {
    Machine machine = newest.get();
    return machine
        .calls()
        .divert(machine.routine(function).pack(captured), arguments, CallWord.RUN);
  }
}
