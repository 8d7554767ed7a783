package org.tailcast.vm.internal.cast.semantics;

import java.util.BitSet;
import java.util.List;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Faults;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.Caller;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.notation.Constants;
import org.tailcast.vm.internal.value.TupleLayouts;

/**
 * The checks on a module that the compiler did not make: those of the {@link Verifier}, and that
 * its types and instructions fit its semantics. A run would find the latter only on reaching them.
 */
public final class Admission {
  private static final Caller NOTHING_RUNS =
      (function, arguments) -> {
        throw new IllegalStateException("no code runs while a module is checked");
      };

  private Admission() {}

  /** Throws a {@link Rejection} that says what is wrong, if anything is. */
  public static VerifiedModule admit(BytecodeModule module) {
    return admit(module, Faults.byIndex(module));
  }

  public static VerifiedModule admit(BytecodeModule module, Faults faults) {
    try {
      return LargeStack.call(() -> check(module, faults));
    } catch (StackOverflowError tooDeep) {
      throw new Rejection("a type is nested too deeply", null);
    }
  }

  private static VerifiedModule check(BytecodeModule module, Faults faults) {
    VerifiedModule verified = Verifier.verify(module, faults);
    CastSystem casts = Semantics.open(module, new TupleLayouts());
    BitSet readLiterals = new BitSet();
    for (int function = 0; function < module.functions().size(); function++) {
      List<Instruction> code = module.functions().get(function).code();
      for (int index = 0; index < code.size(); index++) {
        Instruction instruction = code.get(index);
        try {
          if (instruction.opcode() != Opcode.LITERAL) {
            requireSupport(instruction, casts);
          } else if (!readLiterals.get(instruction.first())) {
            readLiterals.set(instruction.first());
            Constants.read(module.datum(instruction.first()));
          }
        } catch (Rejection unfit) {
          throw faults.inInstruction(function, index, unfit.reason());
        }
      }
    }
    return verified;
  }

  private static void requireSupport(Instruction instruction, CastSystem casts) {
    int type = instruction.first();
    switch (instruction.opcode()) {
      case MONOTONIC, VIEW -> casts.monotonic(type);
      case IS -> casts.test(type);
      case SHOW, TYPE_VALUE, TYPE_MAKE, CAST_MAKE -> casts.typeValues(NOTHING_RUNS);
      default -> {}
    }
  }
}
