package org.tailcast.jit.internal.codegen;

import org.tailcast.vm.internal.runtime.JvmTier;
import org.tailcast.vm.internal.runtime.Run;

/** The service by which the machine finds this module. */
public final class AsmTier implements JvmTier {
  public AsmTier() {}

  @Override
  public CompiledCode open(Run run) {
    return new CodeLoader(run);
  }
}
