package org.tailcast.vm.internal.interpreter;

import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.value.ArrayCell;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.Raised;
import org.tailcast.vm.internal.value.RefCell;
import org.tailcast.vm.internal.value.Selector;

/** The interpreter's instructions on tagged values. */
final class DataOperations {
  private DataOperations() {}

  static Object unary(Operation operation, Object value) {
    return switch (operation.opcode()) {
      case RECORD_GET -> operation.selector().select(value);
      case RECORD_FIELD -> Selector.select(value, operation.shape(), operation.place());
      case REF -> RefCell.of(value);
      case REF_GET -> RefCell.get(value);
      case ARRAY_LENGTH -> ArrayCell.length(value);
      case PACKET_VALUE -> Raised.of(value).value();
      default -> throw new IllegalArgumentException("not a unary operation: " + operation.opcode());
    };
  }

  static Object binary(Opcode opcode, Object left, Object right) {
    return switch (opcode) {
      case PAIR -> Pair.of(left, right);
      case ARRAY_MAKE -> ArrayCell.make(left, right);
      case ARRAY_GET -> ArrayCell.get(left, right);
      case NUMBER_ADD -> Numbers.add(left, right);
      case NUMBER_SUBTRACT -> Numbers.subtract(left, right);
      case NUMBER_MULTIPLY -> Numbers.multiply(left, right);
      case NUMBER_DIVIDE -> Numbers.divide(left, right);
      case NUMBER_REMAINDER -> Numbers.remainder(left, right);
      default -> throw new IllegalArgumentException("not a binary operation: " + opcode);
    };
  }

  /** A test of one value ignores the right one. */
  static boolean compare(Opcode opcode, Object left, Object right) {
    return switch (opcode) {
      case SAME -> Data.same(left, right);
      case WAITS -> Entry.waits(left, right);
      case IS_PACKET -> left instanceof Raised;
      case ORDER_LESS -> Numbers.less(left, right);
      case ORDER_LESS_EQUAL -> Numbers.lessEqual(left, right);
      case ORDER_GREATER_EQUAL -> Numbers.greaterEqual(left, right);
      case ORDER_GREATER -> Numbers.greater(left, right);
      default -> throw new IllegalArgumentException("not a comparison: " + opcode);
    };
  }
}
