package org.tailcast.vm.internal.value;

import java.math.BigInteger;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.RunError;

/**
 * Arithmetic on two unbounded integers or two floats, and order. Each operation is a small path for
 * integers that fit a {@code long}, for HotSpot to inline, in front of the general one.
 */
public final class Numbers {
  private enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER
  }

  /** What comparing gives if one side is a NaN. */
  private static final int UNORDERED = 2;

  /** Twenty million digits. Repeated squaring would take hours to get further and fill a heap. */
  private static final int MOST_PRODUCT_BITS = 1 << 26;

  private Numbers() {}

  /** The integer of a well-formed decimal numeral, which may have a sign. */
  public static Object parse(String numeral) {
    int start = (numeral.charAt(0) == '-' || numeral.charAt(0) == '+') ? 1 : 0;
    BigInteger magnitude = Digits.parse(numeral.substring(start));
    return integer(numeral.charAt(0) == '-' ? magnitude.negate() : magnitude);
  }

  /** The one representation of an integer. */
  public static Object integer(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  public static boolean isInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  public static BigInteger big(Object value) {
    if (value instanceof Long small) {
      return BigInteger.valueOf(small);
    }
    if (value instanceof BigInteger large) {
      return large;
    }
    throw Notation.expected("an integer", value);
  }

  public static Object add(Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y) {
      long sum = x + y;
      if (((x ^ sum) & (y ^ sum)) >= 0) {
        return sum;
      }
    }
    return general(Operator.ADD, left, right);
  }

  public static Object subtract(Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y) {
      long difference = x - y;
      if (((x ^ y) & (x ^ difference)) >= 0) {
        return difference;
      }
    }
    return general(Operator.SUBTRACT, left, right);
  }

  public static Object multiply(Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y) {
      long product = x * y;
      if (Math.multiplyHigh(x, y) == product >> (Long.SIZE - 1)) {
        return product;
      }
    }
    return general(Operator.MULTIPLY, left, right);
  }

  public static Object divide(Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y && y > 0) {
      return x / y;
    }
    return general(Operator.DIVIDE, left, right);
  }

  public static Object remainder(Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y && y != 0) {
      return x % y;
    }
    return general(Operator.REMAINDER, left, right);
  }

  private static Object general(Operator operator, Object left, Object right) {
    if (left instanceof Double x && right instanceof Double y) {
      return switch (operator) {
        case ADD -> x + y;
        case SUBTRACT -> x - y;
        case MULTIPLY -> x * y;
        case DIVIDE -> x / y;
        case REMAINDER -> x % y;
      };
    }
    return integer(unbounded(operator, big(left), big(right)));
  }

  private static BigInteger unbounded(Operator operator, BigInteger x, BigInteger y) {
    try {
      return switch (operator) {
        case ADD -> x.add(y);
        case SUBTRACT -> x.subtract(y);
        case MULTIPLY -> product(x, y);
        case DIVIDE -> x.divide(y);
        case REMAINDER -> x.remainder(y);
      };
    } catch (ArithmeticException e) {
      throw y.signum() == 0
          ? new RunError("division by zero")
          : LimitReached.outOfMemory("an integer has more than two billion bits");
    }
  }

  private static BigInteger product(BigInteger x, BigInteger y) {
    if (Math.min(x.bitLength(), y.bitLength()) > Long.SIZE
        && (long) x.bitLength() + y.bitLength() > MOST_PRODUCT_BITS) {
      throw LimitReached.outOfMemory(
          "a product of integers has more than " + MOST_PRODUCT_BITS + " bits");
    }
    return x.multiply(y);
  }

  public static boolean less(Object left, Object right) {
    return (left instanceof Long x && right instanceof Long y) ? x < y : order(left, right) < 0;
  }

  public static boolean lessEqual(Object left, Object right) {
    return (left instanceof Long x && right instanceof Long y) ? x <= y : order(left, right) <= 0;
  }

  public static boolean greater(Object left, Object right) {
    return less(/* left= */ right, /* right= */ left);
  }

  public static boolean greaterEqual(Object left, Object right) {
    return lessEqual(/* left= */ right, /* right= */ left);
  }

  private static int order(Object left, Object right) {
    if (left instanceof Double x && right instanceof Double y) {
      return x < y ? -1 : x <= y ? 0 : UNORDERED;
    }
    if (left instanceof CodePoint x && right instanceof CodePoint y) {
      return Integer.compare(x.code(), y.code());
    }
    if (left instanceof Text x && right instanceof Text y) {
      return x.compareWith(y);
    }
    return big(left).compareTo(big(right));
  }
}
