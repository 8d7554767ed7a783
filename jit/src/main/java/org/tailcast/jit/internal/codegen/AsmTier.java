package org.tailcast.jit.internal.codegen;

import org.tailcast.vm.internal.runtime.JvmTier;
import org.tailcast.vm.internal.machine.Machine;

/** The service by which the machine finds this module. */
public final class AsmTier implements JvmTier {
  public AsmTier() {}

  @Override
  public CompiledCode open(Machine machine) {
    return new CodeLoader(machine);
  }
}
