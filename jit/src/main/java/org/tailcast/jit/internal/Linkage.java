package org.tailcast.jit.internal;

import java.util.List;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.machine.Machine;

/** What all the classes of one run are generated from, and must agree on. */
record Linkage(Machine machine, TailGroups groups, Convention convention) {
  static Linkage of(Machine machine) {
    List<BytecodeFunction> functions = machine.module().module().functions();
    return new Linkage(machine, new TailGroups(functions), new Convention(functions));
  }
}
