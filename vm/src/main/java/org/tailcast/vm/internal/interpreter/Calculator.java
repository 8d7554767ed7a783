package org.tailcast.vm.internal.interpreter;

import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.value.Arithmetic;

/**
 * The arithmetic that has no kind of {@link Action} to itself, on numbers as registers hold them.
 */
final class Calculator {
  private Calculator() {}

  /** An opcode with one operand takes the left. */
  static long calculate(Opcode opcode, long left, long right) {
    double x = real(left);
    double y = real(right);
    return switch (opcode) {
      case FLOAT_REMAINDER -> bits(x % y);
      case FLOAT_MIN -> bits(Arithmetic.min(x, y));
      case FLOAT_MAX -> bits(Arithmetic.max(x, y));
      case FLOAT_POWER -> bits(Arithmetic.power(x, y));
      case TO_FLOAT -> bits((double) left);
      case FLOAT_TO_INT -> (long) x;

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
      default -> throw new IllegalArgumentException("not a calculation: " + opcode);
    };
  }

  static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }

  static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }
}
