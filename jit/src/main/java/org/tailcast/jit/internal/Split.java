package org.tailcast.jit.internal;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.data.Data;
import org.tailcast.vm.internal.data.Numbers;

/**
 * What compiled code does with a <i>split</i> value: a reference, and 64 bits beside it. If the
 * reference is null the bits are an integer, and if it is {@link #FLOAT} they are a float. Any
 * other reference is the value itself, which may still be a boxed number, and the bits mean
 * nothing.
 *
 * <p>A method has one result, so an operation is two methods, of which HotSpot makes one.
 */
public final class Split {
  static final Object FLOAT = new Object();

  /** The bits of the split value that a function has just returned. */
  public long result;

  Split() {}

  public static Object box(@Nullable Object value, long bits) {
    if (value == null) {
      return bits;
    }
    return value == FLOAT ? (Object) Double.longBitsToDouble(bits) : value;
  }

  public static Object boxResult(@Nullable Object value, Split split) {
    return box(value, split.result);
  }

  private static boolean isInteger(@Nullable Object value) {
    return value == null || value instanceof Long;
  }

  private static boolean isFloat(@Nullable Object value) {
    return value == FLOAT || value instanceof Double;
  }

  private static long integer(@Nullable Object value, long bits) {
    return value == null ? bits : (Long) value;
  }

  private static double real(@Nullable Object value, long bits) {
    return value instanceof Double boxed ? boxed : Double.longBitsToDouble(bits);
  }

  private static @Nullable Object general(Opcode opcode, Object left, Object right) {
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
    return (isFloat(left) && isFloat(right)) ? FLOAT : general(opcode, box(left, x), box(right, y));
  }

  public static @Nullable Object add(
      @Nullable Object left, @Nullable Object right, long x, long y) {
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

  public static long addBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (isInteger(left) && isInteger(right))
        ? integer(left, x) + integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) + real(right, y));
  }

  public static @Nullable Object subtract(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      long first = integer(left, x);
      long second = integer(right, y);
      if (((first ^ second) & (first ^ (first - second))) >= 0) {
        return null;
      }
    }
    return otherwise(Opcode.NUMBER_SUBTRACT, left, right, x, y);
  }

  public static long subtractBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (isInteger(left) && isInteger(right))
        ? integer(left, x) - integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) - real(right, y));
  }

  public static @Nullable Object multiply(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      long first = integer(left, x);
      long second = integer(right, y);
      if (Math.multiplyHigh(first, second) == (first * second) >> (Long.SIZE - 1)) {
        return null;
      }
    }
    return otherwise(Opcode.NUMBER_MULTIPLY, left, right, x, y);
  }

  public static long multiplyBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (isInteger(left) && isInteger(right))
        ? integer(left, x) * integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) * real(right, y));
  }

  /** A divisor of 0 is an error, and one of -1 can overflow. */
  private static boolean dividesSimply(@Nullable Object left, @Nullable Object right, long y) {
    return isInteger(left) && isInteger(right) && integer(right, y) > 0;
  }

  public static @Nullable Object divide(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    return dividesSimply(left, right, y)
        ? null
        : otherwise(Opcode.NUMBER_DIVIDE, left, right, x, y);
  }

  public static long divideBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return dividesSimply(left, right, y)
        ? integer(left, x) / integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) / real(right, y));
  }

  public static @Nullable Object remainder(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    return dividesSimply(left, right, y)
        ? null
        : otherwise(Opcode.NUMBER_REMAINDER, left, right, x, y);
  }

  public static long remainderBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return dividesSimply(left, right, y)
        ? integer(left, x) % integer(right, y)
        : Double.doubleToRawLongBits(real(left, x) % real(right, y));
  }

  public static boolean less(@Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      return integer(left, x) < integer(right, y);
    }
    return (isFloat(left) && isFloat(right))
        ? real(left, x) < real(right, y)
        : Numbers.less(box(left, x), box(right, y));
  }

  public static boolean lessEqual(@Nullable Object left, @Nullable Object right, long x, long y) {
    if (isInteger(left) && isInteger(right)) {
      return integer(left, x) <= integer(right, y);
    }
    return (isFloat(left) && isFloat(right))
        ? real(left, x) <= real(right, y)
        : Numbers.lessEqual(box(left, x), box(right, y));
  }

  public static boolean greater(
      @Nullable Object first, @Nullable Object second, long firstBits, long secondBits) {
    return less(second, first, secondBits, firstBits);
  }

  public static boolean greaterEqual(
      @Nullable Object first, @Nullable Object second, long firstBits, long secondBits) {
    return lessEqual(second, first, secondBits, firstBits);
  }

  public static boolean same(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (isInteger(left) && isInteger(right))
        ? integer(left, x) == integer(right, y)
        : Data.same(box(left, x), box(right, y));
  }
}
