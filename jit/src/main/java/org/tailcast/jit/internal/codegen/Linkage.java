package org.tailcast.jit.internal.codegen;

import org.tailcast.jit.internal.ir.Convention;
import org.tailcast.jit.internal.ir.TailGroups;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.runtime.Run;

/** What all the classes of one run are generated from, and must agree on. */
record Linkage(Run run, TailGroups groups, Convention convention, SplitCode splitCode) {
  static Linkage of(Run run) {
    BytecodeModule module = run.module().module();
    Convention convention = new Convention(module);
    return new Linkage(run, new TailGroups(module), convention, new SplitCode(convention));
  }
}
