package org.tailcast.vm.internal.bytecode;

import java.util.List;

/**
 * A module that has passed the {@link Verifier}, with what the verifier found out, and without the
 * instructions that no path reaches.
 */
public final class VerifiedModule {
  private final BytecodeModule module;
  private final List<List<StackShape>> stacks;

  VerifiedModule(BytecodeModule module, List<List<StackShape>> stacks) {
    this.module = module;
    this.stacks = stacks;
  }

  /** Renumbering the pools changes no stack, so the whole needs no verifying. */
  VerifiedModule followedBy(VerifiedModule next, BytecodeModule whole) {
    return new VerifiedModule(whole, Prefix.join(stacks, next.stacks));
  }

  public BytecodeModule module() {
    return module;
  }

  /** The operand stack before an instruction. */
  public StackShape stack(int function, int instruction) {
    return stacks.get(function).get(instruction);
  }

  public Effect effect(int function, int instruction) {
    BytecodeFunction owner = module.functions().get(function);
    return Effect.of(owner.code().get(instruction), owner, module, stack(function, instruction));
  }
}
