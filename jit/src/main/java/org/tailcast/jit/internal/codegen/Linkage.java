package org.tailcast.jit.internal.codegen;

import org.tailcast.jit.internal.ir.TailGroups;
import org.tailcast.jit.internal.ir.Convention;

import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.machine.Machine;

/** What all the classes of one run are generated from, and must agree on. */
record Linkage(Machine machine, TailGroups groups, Convention convention) {
  static Linkage of(Machine machine) {
    BytecodeModule module = machine.module().module();
    return new Linkage(machine, new TailGroups(module), new Convention(module));
  }
}
