package org.tailcast.vm.internal.value;

import java.math.BigInteger;

/**
 * Converts between a large natural number and its decimal digits, by halves. Of a power of ten only
 * the power of five is multiplied or divided by; the rest is a shift.
 */
final class Digits {
  /** Java's own conversions are the quickest way up to this length. */
  private static final int SHORT_NUMERAL = 500;

  private static final double DIGITS_FOR_A_BIT = 0.30103;

  /** The digits of the smallest pieces. Those of each level above have twice as many. */
  private final int piece;

  /** For each level, five to the power of its number of digits. */
  private final BigInteger[] powers;

  private Digits(int length) {
    int levels = 0;
    int digits = length;
    for (; digits > SHORT_NUMERAL; levels++) {
      digits = (digits + 1) / 2;
    }
    piece = digits;
    powers = new BigInteger[levels];
    for (int level = 0; level < levels; level++) {
      powers[level] = level == 0 ? BigInteger.valueOf(5).pow(piece) : powers[level - 1].pow(2);
    }
  }

  static BigInteger parse(String digits) {
    Digits halves = new Digits(digits.length());
    return halves.read(digits, 0, digits.length(), halves.powers.length - 1);
  }

  static String show(BigInteger value) {
    int length = (int) (DIGITS_FOR_A_BIT * value.bitLength()) + 1;
    if (length <= SHORT_NUMERAL) {
      return value.toString();
    }
    Digits halves = new Digits(length);
    StringBuilder text = new StringBuilder(value.signum() < 0 ? "-" : "");
    halves.write(value.abs(), 0, halves.powers.length - 1, text);
    return text.toString();
  }

  private BigInteger read(String digits, int start, int end, int level) {
    if (level < 0) {
      return new BigInteger(digits.substring(start, end));
    }
    int low = piece << level;
    if (end - start <= low) {
      return read(digits, start, end, level - 1);
    }
    BigInteger high = read(digits, start, end - low, level - 1);
    return high.multiply(powers[level]).shiftLeft(low).add(read(digits, end - low, end, level - 1));
  }

  /** Pads with zeros to the width, which is 0 for the leading digits. */
  private void write(BigInteger value, int width, int level, StringBuilder text) {
    if (level < 0) {
      String digits = value.toString();
      text.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
      return;
    }
    int low = piece << level;
    BigInteger shifted = value.shiftRight(low);
    BigInteger[] parts = shifted.divideAndRemainder(powers[level]);
    if (width == 0 && parts[0].signum() == 0) {
      write(value, 0, level - 1, text);
      return;
    }
    write(parts[0], width / 2, level - 1, text);
    write(value.subtract(shifted.subtract(parts[1]).shiftLeft(low)), low, level - 1, text);
  }
}
