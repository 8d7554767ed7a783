package org.tailcast.jit.internal.codegen;

import org.jspecify.annotations.Nullable;

/**
 * What compiled code does with a <i>split</i> value: a reference, and 64 bits beside it. If the
 * reference is null the bits are an integer, and if it is {@link #FLOAT} they are a float. Any
 * other reference is the value itself, which may still be a boxed number, and the bits mean
 * nothing.
 *
 * <p>A method has one result, so an operation is two methods, of which HotSpot makes one. They are
 * kept tiny, because HotSpot stops inlining after so many bytes.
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

  public static @Nullable Object splitResult(Object value, Split split) {
    split.result = bitsOf(value);
    return referenceOf(value);
  }

  /** With {@link #bitsOf}, splits a whole value so that an integer takes the short paths. */
  public static @Nullable Object referenceOf(Object value) {
    return value instanceof Long ? null : value;
  }

  public static long bitsOf(Object value) {
    return value instanceof Long integer ? integer : 0;
  }

  public static @Nullable Object add(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null && ((x ^ (x + y)) & (y ^ (x + y))) >= 0)
        ? null
        : Mixed.add(left, right, x, y);
  }

  public static long addBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null) ? x + y : Mixed.addBits(left, right, x, y);
  }

  public static @Nullable Object subtract(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null && ((x ^ y) & (x ^ (x - y))) >= 0)
        ? null
        : Mixed.subtract(left, right, x, y);
  }

  public static long subtractBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null) ? x - y : Mixed.subtractBits(left, right, x, y);
  }

  public static @Nullable Object multiply(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null && Math.multiplyHigh(x, y) == (x * y) >> (Long.SIZE - 1))
        ? null
        : Mixed.multiply(left, right, x, y);
  }

  public static long multiplyBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null) ? x * y : Mixed.multiplyBits(left, right, x, y);
  }

  public static @Nullable Object divide(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null && y > 0) ? null : Mixed.divide(left, right, x, y);
  }

  public static long divideBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null && y > 0) ? x / y : Mixed.divideBits(left, right, x, y);
  }

  public static @Nullable Object remainder(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null && y > 0) ? null : Mixed.remainder(left, right, x, y);
  }

  public static long remainderBits(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null && y > 0)
        ? x % y
        : Mixed.remainderBits(left, right, x, y);
  }

  public static boolean less(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null) ? x < y : Mixed.less(left, right, x, y);
  }

  public static boolean lessEqual(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null) ? x <= y : Mixed.lessEqual(left, right, x, y);
  }

  public static boolean greater(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null) ? x > y : Mixed.greater(left, right, x, y);
  }

  public static boolean greaterEqual(
      @Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null) ? x >= y : Mixed.greaterEqual(left, right, x, y);
  }

  public static boolean same(@Nullable Object left, @Nullable Object right, long x, long y) {
    return (left == null && right == null) ? x == y : Mixed.same(left, right, x, y);
  }
}
