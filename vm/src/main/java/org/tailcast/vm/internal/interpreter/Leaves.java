package org.tailcast.vm.internal.interpreter;

import java.util.BitSet;
import java.util.List;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.link.Routine;

/** Tells which functions the interpreter may run in their caller's window, without a call. */
final class Leaves {
  private static final int MOST_INSTRUCTIONS = 32;

  private Leaves() {}

  /**
   * Whether a function is short, runs straight to its {@code return}, and stores only into fresh
   * locals with nothing else on its stack. Each of its slots can then be an operand of the caller.
   */
  static boolean isLeaf(VerifiedModule module, Routine routine) {
    List<Instruction> code = routine.function().code();
    int last = code.size() - 1;
    if (code.size() > MOST_INSTRUCTIONS || code.get(last).opcode() != Opcode.RETURN) {
      return false;
    }
    BitSet written = new BitSet();
    written.set(0, routine.parameterCount());
    for (int index = 0; index < last; index++) {
      Instruction instruction = code.get(index);
      if (instruction.opcode() == Opcode.STORE) {
        if (written.get(instruction.first()) || module.stack(routine.index(), index).depth() > 1) {
          return false;
        }
        written.set(instruction.first());
      } else if (!isPlain(instruction.opcode())) {
        return false;
      }
    }
    return module.stack(routine.index(), last).top() == routine.function().signature().result();
  }

  private static boolean isPlain(Opcode opcode) {
    return switch (opcode) {
      case CONSTANT, LITERAL, LOAD, DROP, GLOBAL, FIELD, TUPLE -> true;
      case VECTOR_GET, VECTOR_SET, VECTOR_LENGTH, FLOAT_NEGATE, FLOAT_ABS -> true;
      default -> {
        int kind = Kinds.of(opcode);
        yield kind != Action.OTHER && kind != Action.CAST && !Kinds.isTest(kind);
      }
    };
  }
}
