package org.tailcast.vm.internal.inspect;

import org.tailcast.vm.internal.interpreter.State;
import org.tailcast.vm.internal.interpreter.ValueStack;
import org.tailcast.vm.internal.link.Operation;

import java.util.Arrays;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.cast.CastCarrier;

/** Tells the {@link Profile} which cast site is at work in one activation of the interpreter. */
final class Profiler {
  private final Profile profile;
  private final State state;

  /** By frame, the outermost site in its pending cast. */
  private int[] pendingSites = new int[16];

  Profiler(Profile profile, State state) {
    this.profile = profile;
    this.state = state;
  }

  /** Whether {@link #before} must see an instruction, with its operands at home. */
  static boolean watches(Opcode opcode) {
    return isSite(opcode) || opensValue(opcode) || opcode == Opcode.CAST_PEND;
  }

  private static boolean isSite(Opcode opcode) {
    return opcode == Opcode.VIEW || opcode.operands().contains(Operand.CAST);
  }

  private static boolean opensValue(Opcode opcode) {
    return switch (opcode) {
      case VECTOR_GET, VECTOR_SET, FIRST, SECOND -> true;
      default -> false;
    };
  }

  /** {@code firstOperand} is the position of the deepest value that the instruction pops. */
  void before(Operation operation, int firstOperand) {
    Opcode opcode = operation.opcode;
    if (opensValue(opcode)) {
      if (state.windows.references[firstOperand] instanceof CastCarrier wrapper) {
        profile.use(wrapper);
      }
    } else if (isSite(opcode)) {
      profile.reach(operation);
    }
    if (opcode == Opcode.CAST_PEND || opcode.isTailCast()) {
      pending();
    }
  }

  /** A cast function is called, or a thunk under a cast is forced, in the top frame. */
  void entering(CastCarrier wrapper) {
    profile.use(wrapper);
    pending();
  }

  private void pending() {
    int frame = state.dump.depth();
    if (frame >= pendingSites.length) {
      pendingSites = Arrays.copyOf(pendingSites, ValueStack.grownCapacity(frame));
    }
    if (state.dump.pendingCast(frame) == null) {
      pendingSites[frame] = profile.current();
    }
  }

  /** The top frame returns. */
  void returning() {
    int frame = state.dump.depth();
    if (state.dump.pendingCast(frame) != null) {
      profile.switchTo(pendingSites[frame]);
    }
  }
}
