package org.tailcast.vm.internal.value;

/** Operations on unbounded integers as two's complement, with the sign repeated without end. */
final class Bits {
  /** As for a product: a longer integer would take too long to work with. */
  private static final int MOST_SHIFT = 1 << 26;

  private Bits() {}

  static Object and(Object left, Object right) {
    return left instanceof Long x && right instanceof Long y
        ? (Object) (x & y)
        : Numbers.integer(Numbers.big(left).and(Numbers.big(right)));
  }

  static Object or(Object left, Object right) {
    return left instanceof Long x && right instanceof Long y
        ? (Object) (x | y)
        : Numbers.integer(Numbers.big(left).or(Numbers.big(right)));
  }

  static Object xor(Object left, Object right) {
    return left instanceof Long x && right instanceof Long y
        ? (Object) (x ^ y)
        : Numbers.integer(Numbers.big(left).xor(Numbers.big(right)));
  }

  static Object shiftLeft(Object value, Object count) {
    int places = places(count);
    if (value instanceof Long small && places < Long.SIZE && (small << places) >> places == small) {
      return small << places;
    }
    if (places + (long) Numbers.big(value).bitLength() > MOST_SHIFT) {
      throw Notation.expected("a shift to at most " + MOST_SHIFT + " bits", count);
    }
    return Numbers.integer(Numbers.big(value).shiftLeft(places));
  }

  static Object shiftRight(Object value, Object count) {
    int places = places(count);
    return value instanceof Long small
        ? (Object) (small >> Math.min(places, Long.SIZE - 1))
        : Numbers.integer(Numbers.big(value).shiftRight(places));
  }

  private static int places(Object count) {
    if (Numbers.big(count).signum() < 0) {
      throw Notation.expected("a shift that is not negative", count);
    }
    return count instanceof Long small
        ? (int) Math.min(small, Integer.MAX_VALUE)
        : Integer.MAX_VALUE;
  }
}
