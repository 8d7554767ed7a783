package org.tailcast.vm.internal.interpreter;

import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Pair;

/** The interpreter's instructions on tagged values. */
final class DataOperations {
  private DataOperations() {}

  static Object binary(Opcode opcode, Object left, Object right) {
    return switch (opcode) {
      case PAIR -> Pair.of(left, right);
      case NUMBER_ADD -> Numbers.add(left, right);
      case NUMBER_SUBTRACT -> Numbers.subtract(left, right);
      case NUMBER_MULTIPLY -> Numbers.multiply(left, right);
      case NUMBER_DIVIDE -> Numbers.divide(left, right);
      case NUMBER_REMAINDER -> Numbers.remainder(left, right);
      default -> throw new IllegalArgumentException("not a binary operation: " + opcode);
    };
  }

  static boolean compare(Opcode opcode, Object left, Object right) {
    return switch (opcode) {
      case SAME -> Data.same(left, right);
      case ORDER_LESS -> Numbers.less(left, right);
      case ORDER_LESS_EQUAL -> Numbers.lessEqual(left, right);
      case ORDER_GREATER_EQUAL -> Numbers.greaterEqual(left, right);
      case ORDER_GREATER -> Numbers.greater(left, right);
      default -> throw new IllegalArgumentException("not a comparison: " + opcode);
    };
  }
}
