package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.GOTO;

import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.Meter;
import org.tailcast.vm.internal.runtime.Run;

/** Translates instructions one by one. The operand stack is the JVM's, and slots are its locals. */
final class Translator {
  /** Measuring the code splits a basic block, which makes its stack frames dearer to compute. */
  private static final int SIZE_CHECK_INTERVAL = 64;

  private final Run run;
  private final Code code;
  private final Frame frame;
  private final SplitTranslator split;
  private final CallTranslator calls;
  private final DataTranslator data;

  Translator(Linkage linkage, Code code, Frame frame) {
    run = linkage.run();
    this.code = code;
    this.frame = frame;
    split = new SplitTranslator(linkage, code, frame);
    calls = new CallTranslator(linkage, code, frame, split);
    data = new DataTranslator(run, code);
  }

  /** Returns false, leaving the method useless, if the code is too large to be worth compiling. */
  boolean translate(Routine routine, int first, int last) {
    frame.label(routine.operation(first));
    for (int index = first; index <= last; index++) {
      if (routine.operation(index).opcode().isJump()) {
        frame.label(routine.operation(index).target());
      }
    }
    int index = first;
    int count = 0;
    while (index <= last) {
      Operation operation = routine.operation(index++);
      if (operation.effect().pops().size() > Names.MAXIMUM_PARAMETERS
          || (++count % SIZE_CHECK_INTERVAL == 0 && code.isHuge())) {
        return false;
      }
      if (frame.isJumpTarget(operation)) {
        code.visitLabel(frame.label(operation));
      }
      if (run.settings().limits().needsSteps() && operation.isStep()) {
        code.markSite(operation);
        code.pushConstant(run.meter(), Meter.class);
        code.callVirtual(Meter.class, "step", "()V");
      }
      if (NumberTranslator.isComparison(operation.opcode())) {
        index += compareAndBranch(operation, routine.operation(index)) ? 1 : 0;
      } else if (index <= last
          && !frame.isJumpTarget(routine.operation(index))
          && data.castAndTakeField(operation, routine.operation(index))) {
        split.afterOther(routine.operation(index++));
      } else if (!split.translate(operation)) {
        instruction(operation);
        split.afterOther(operation);
      }
    }
    return !code.isHuge();
  }

  /** Returns whether the next instruction was a branch on the result, and is done too. */
  private boolean compareAndBranch(Operation comparison, Operation next) {
    boolean branches = next.opcode() == Opcode.JUMP_IF || next.opcode() == Opcode.JUMP_UNLESS;
    if (branches && !frame.isJumpTarget(next)) {
      boolean outcome = next.opcode() == Opcode.JUMP_IF;
      NumberTranslator.jumpIf(code, comparison.opcode(), outcome, frame.label(next.target()));
      return true;
    }
    NumberTranslator.compare(code, comparison.opcode());
    return false;
  }

  private void instruction(Operation operation) {
    Routine routine = operation.routine();
    switch (operation.opcode()) {
      case CONSTANT -> code.pushNumber(operation.pushed(), operation.bits());
      case LOAD -> code.load(operation.pushed(), frame.local(routine, operation.place()));
      case STORE -> code.store(operation.popped(), frame.local(routine, operation.place()));
      case DROP -> code.drop(operation.popped());
      case DUP -> code.duplicate(operation.pushed());
      case JUMP, LOOP -> code.visitJumpInsn(GOTO, frame.label(operation.target()));
      case JUMP_IF, JUMP_UNLESS -> {
        code.pushLong(0);
        boolean outcome = operation.opcode() == Opcode.JUMP_UNLESS;
        NumberTranslator.jumpIf(code, Opcode.EQUAL, outcome, frame.label(operation.target()));
      }
      default -> {
        code.markSite(operation);
        if (operation.opcode().isCall()
            || operation.opcode() == Opcode.RETURN
            || operation.opcode() == Opcode.CAST_PEND) {
          calls.translate(operation);
        } else if (!NumberTranslator.arithmetic(code, operation.opcode())
            && !ValueTranslator.translate(code, operation)
            && !HandlerTranslator.translate(code, run.handlers(), operation)) {
          data.translate(operation);
        }
      }
    }
  }
}
