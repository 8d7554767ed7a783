package org.tailcast.vm.internal.interpreter;

import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.link.Operation;

/** Is told where casts are at work in one activation of the interpreter, if the run is profiled. */
public interface CastObserver {
  /** Whether {@link #before} must see an instruction, with its operands at home. */
  static boolean watches(Opcode opcode) {
    return isSite(opcode) || opensValue(opcode) || opcode == Opcode.CAST_PEND;
  }

  static boolean isSite(Opcode opcode) {
    return opcode == Opcode.VIEW || opcode.operands().contains(Operand.CAST);
  }

  static boolean opensValue(Opcode opcode) {
    return switch (opcode) {
      case VECTOR_GET, VECTOR_SET, FIRST, SECOND -> true;
      case RECORD_GET, RECORD_FIELD, RECORD_WITH, REF_GET, REF_SET, ARRAY_GET, ARRAY_SET -> true;
      default -> false;
    };
  }

  /** {@code firstOperand} is the position of the deepest value that the instruction pops. */
  void before(Operation operation, int firstOperand);

  /** A cast function is called, or a thunk under a cast is forced, in the top frame. */
  void entering(CastCarrier wrapper);

  /** The top frame returns. */
  void returning();

  /** The activation ends, with a result or a failure. */
  void ending();
}
