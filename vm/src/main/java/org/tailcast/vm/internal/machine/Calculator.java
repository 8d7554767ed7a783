package org.tailcast.vm.internal.machine;

import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.values.Arithmetic;

/** The interpreter's arithmetic, on numbers as the operand stack holds them. */
final class Calculator {
  private Calculator() {}

  static long binary(Opcode opcode, long left, long right) {
    double x = Double.longBitsToDouble(left);
    double y = Double.longBitsToDouble(right);
    return switch (opcode) {
      case DIVIDE -> Arithmetic.divide(left, right);
      case REMAINDER -> Arithmetic.remainder(left, right);
      case SHIFT_LEFT -> left << right;
      case SHIFT_RIGHT -> left >> right;
      case AND -> left & right;
      case OR -> left | right;
      case XOR -> left ^ right;
      case LESS_EQUAL -> bits(left <= right);
      case GREATER_EQUAL -> bits(left >= right);
      case GREATER -> bits(left > right);
      case FLOAT_ADD -> bits(x + y);
      case FLOAT_SUBTRACT -> bits(x - y);
      case FLOAT_MULTIPLY -> bits(x * y);
      case FLOAT_DIVIDE -> bits(x / y);
      case FLOAT_REMAINDER -> bits(x % y);
      case FLOAT_MIN -> bits(Arithmetic.min(x, y));
      case FLOAT_MAX -> bits(Arithmetic.max(x, y));
      case FLOAT_POWER -> bits(Arithmetic.power(x, y));
      case FLOAT_LESS -> bits(x < y);
      case FLOAT_LESS_EQUAL -> bits(x <= y);
      case FLOAT_EQUAL -> bits(x == y);
      case FLOAT_GREATER_EQUAL -> bits(x >= y);
      case FLOAT_GREATER -> bits(x > y);
      default -> throw new IllegalArgumentException("not a binary operation: " + opcode);
    };
  }

  static long unary(Opcode opcode, long operand) {
    double x = Double.longBitsToDouble(operand);
    return switch (opcode) {
      case TO_FLOAT -> bits((double) operand);
      case FLOAT_TO_INT -> (long) x;
      case FLOAT_NEGATE -> bits(-x);
      case FLOAT_ABS -> bits(Math.abs(x));
      case FLOAT_SQRT -> bits(Math.sqrt(x));
      case FLOAT_EXP -> bits(Math.exp(x));
      case FLOAT_LOG -> bits(Math.log(x));
      case FLOAT_SIN -> bits(Math.sin(x));
      case FLOAT_COS -> bits(Math.cos(x));
      case FLOAT_TAN -> bits(Math.tan(x));
      case FLOAT_ASIN -> bits(Math.asin(x));
      case FLOAT_ACOS -> bits(Math.acos(x));
      case FLOAT_ATAN -> bits(Math.atan(x));
      case FLOAT_ROUND -> bits(Arithmetic.round(x));
      case FLOAT_FLOOR -> bits(Math.floor(x));
      case FLOAT_CEILING -> bits(Math.ceil(x));
      case FLOAT_TRUNCATE -> bits(Arithmetic.truncate(x));
      default -> throw new IllegalArgumentException("not a unary operation: " + opcode);
    };
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }

  private static long bits(boolean value) {
    return value ? 1 : 0;
  }
}
