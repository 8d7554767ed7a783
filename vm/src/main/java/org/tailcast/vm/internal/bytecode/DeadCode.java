package org.tailcast.vm.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drops the instructions that no path reaches, so that nothing after the verifier meets any. */
final class DeadCode {
  private DeadCode() {}

  /** {@code stacks} has null for each such instruction. */
  static BytecodeFunction drop(BytecodeFunction function, List<@Nullable StackShape> stacks) {
    int[] moved = new int[stacks.size() + 1];
    for (int i = 0; i < stacks.size(); i++) {
      moved[i + 1] = moved[i] + (stacks.get(i) == null ? 0 : 1);
    }
    List<Instruction> code = new ArrayList<>();
    for (int i = 0; i < stacks.size(); i++) {
      Instruction old = function.code().get(i);
      if (stacks.get(i) != null) {
        code.add(
            old.opcode().isJump()
                ? new Instruction(old.opcode(), moved[old.first()], 0, old.span())
                : old);
      }
    }
    List<SlotName> names = new ArrayList<>();
    for (SlotName name : function.slotNames()) {
      names.add(new SlotName(name.name(), name.slot(), moved[name.start()], moved[name.end()]));
    }
    return new BytecodeFunction(
        function.name(),
        function.signature(),
        function.captures(),
        function.annotations(),
        function.locals(),
        code,
        names);
  }
}
