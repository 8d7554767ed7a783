package org.tailcast.jit.internal.codegen;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Numbers;

/** The operations of {@link Split}, on operands that are not both small unboxed integers. */
final class Mixed {
  private Mixed() {}

  private static boolean isInteger(@Nullable Object value) {
    return value == null || value instanceof Long;
  }

  private static boolean isFloat(@Nullable Object value) {
    return value == Split.FLOAT || value instanceof Double;
  }

  private static long integer(@Nullable Object value, long bits) {
    return value == null ? bits : (Long) value;
  }

  private static double real(@Nullable Object value, long bits) {
    return value instanceof Double boxed ? boxed : Double.longBitsToDouble(bits);
  }

  private static Object general(Opcode opcode, Object left, Object right) {
    return switch (opcode) {
      case NUMBER_ADD -> Numbers.add(left, right);
      case NUMBER_SUBTRACT -> Numbers.subtract(left, right);
      case NUMBER_MULTIPLY -> Numbers.multiply(left, right);
      case NUMBER_DIVIDE -> Numbers.divide(left, right);
      default -> Numbers.remainder(left, right);
    };
  }

  private static @Nullable Object otherwise(
      Opcode opcode, @Nullable Object left, @Nullable Object right, long x, long y) {
    return (isFloat(left) && isFloat(right))
        ? Split.FLOAT
        : general(opcode, Split.box(left, x), Split.box(right, y));
  }

  static @Nullable Object add(@Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      long first = integer(left, x);
      long second = integer(right, y);
      long sum = first + second;
      if (((first ^ sum) & (second ^ sum)) >= 0) {
        return null;
      }
    }
    return otherwise(Opcode.NUMBER_ADD, left, right, x, y);
  }

  static long addBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (isInteger(left) && isInteger(right))
        ? integer(left, x) + integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) + real(right, y));
  }

  static @Nullable Object subtract(@Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      long first = integer(left, x);
      long second = integer(right, y);
      if (((first ^ second) & (first ^ (first - second))) >= 0) {
        return null;
      }
    }
    return otherwise(Opcode.NUMBER_SUBTRACT, left, right, x, y);
  }

  static long subtractBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (isInteger(left) && isInteger(right))
        ? integer(left, x) - integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) - real(right, y));
  }

  static @Nullable Object multiply(@Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      long first = integer(left, x);
      long second = integer(right, y);
      if (Math.multiplyHigh(first, second) == (first * second) >> (Long.SIZE - 1)) {
        return null;
      }
    }
    return otherwise(Opcode.NUMBER_MULTIPLY, left, right, x, y);
  }

  static long multiplyBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (isInteger(left) && isInteger(right))
        ? integer(left, x) * integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) * real(right, y));
  }

  /** A divisor of 0 is an error, and one of -1 can overflow. */
  private static boolean dividesSimply(@Nullable Object left, @Nullable Object right, long y) {
    return isInteger(left) && isInteger(right) && integer(right, y) > 0;
  }

  static @Nullable Object divide(@Nullable Object left, @Nullable Object right, long x, long y) {
    return dividesSimply(left, right, y)
        ? null
        : otherwise(Opcode.NUMBER_DIVIDE, left, right, x, y);
  }

  static long divideBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return dividesSimply(left, right, y)
        ? integer(left, x) / integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) / real(right, y));
  }

  static @Nullable Object remainder(@Nullable Object left, @Nullable Object right, long x, long y) {
    return dividesSimply(left, right, y)
        ? null
        : otherwise(Opcode.NUMBER_REMAINDER, left, right, x, y);
  }

  static long remainderBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return dividesSimply(left, right, y)
        ? integer(left, x) % integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) % real(right, y));
  }

  static boolean less(@Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      return integer(left, x) < integer(right, y);
    }
    return (isFloat(left) && isFloat(right))
        ? real(left, x) < real(right, y)
        : Numbers.less(Split.box(left, x), Split.box(right, y));
  }

  static boolean lessEqual(@Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      return integer(left, x) <= integer(right, y);
    }
    return (isFloat(left) && isFloat(right))
        ? real(left, x) <= real(right, y)
        : Numbers.lessEqual(Split.box(left, x), Split.box(right, y));
  }

  static boolean greater(
      @Nullable Object first, @Nullable Object second, long firstBits, long secondBits) {
    return less(second, first, secondBits, firstBits);
  }

  static boolean greaterEqual(
      @Nullable Object first, @Nullable Object second, long firstBits, long secondBits) {
    return lessEqual(second, first, secondBits, firstBits);
  }

  static boolean same(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (isInteger(left) && isInteger(right))
        ? integer(left, x) == integer(right, y)
        : Data.same(Split.box(left, x), Split.box(right, y));
  }
}
