package org.tailcast.vm.internal.console;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Exact conversions between floats and decimals, with short cuts for numbers of everyday size. */
final class Decimals {
  private static final int FRACTION_BITS = 52;

  /** Ten times a limb still fits 64 bits. */
  private static final int LIMB_BITS = 60;

  private static final long LIMB = (1L << LIMB_BITS) - 1;
  private static final long HALF = 1L << (LIMB_BITS - 1);

  /** An integer of so many digits, and ten to that power, are both exact as floats. */
  private static final int EXACT_DIGITS = 15;

  private Decimals() {}

  /** Reads a decimal that is known to be well formed. */
  static double parse(StringBuilder text) {
    long digits = 0;
    int count = 0;
    double scale = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == 'e' || next == 'E' || count > EXACT_DIGITS) {
        return Double.parseDouble(text.toString());
      } else if (next == '.') {
        scale = 1;
      } else if (next >= '0') {
        digits = 10 * digits + (next - '0');
        count++;
        scale *= 10;
      }
    }
    if (count > EXACT_DIGITS) {
      return Double.parseDouble(text.toString());
    }
    double magnitude = digits / Math.max(scale, 1);
    return text.charAt(0) == '-' ? -magnitude : magnitude;
  }

  /** Writes a finite float that is not negative with so many decimals, rounding ties to even. */
  static String fixed(double value, int decimals) {
    int lowestBit = Math.getExponent(value) - FRACTION_BITS;
    if (value != 0 && (lowestBit >= 0 || lowestBit < -2 * LIMB_BITS)) {
      return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }
    long whole = (long) value;
    double scaled = Math.scalb(value - (double) whole, LIMB_BITS);
    long high = (long) scaled;
    long low = (long) Math.scalb(scaled - (double) high, LIMB_BITS);
    char[] fraction = new char[decimals];
    for (int i = 0; i < decimals; i++) {
      low *= 10;
      high = 10 * high + (low >>> LIMB_BITS);
      fraction[i] = (char) ('0' + (high >>> LIMB_BITS));
      low &= LIMB;
      high &= LIMB;
    }
    boolean isOdd = ((decimals == 0 ? whole : fraction[decimals - 1]) & 1) != 0;
    if ((high > HALF || (high == HALF && (low != 0 || isOdd))) && increment(fraction)) {
      whole++;
    }
    return decimals == 0 ? Long.toString(whole) : whole + "." + new String(fraction);
  }

  /** Returns whether there is a carry. */
  private static boolean increment(char[] digits) {
    for (int i = digits.length - 1; i >= 0; i--) {
      if (digits[i] != '9') {
        digits[i]++;
        return false;
      }
      digits[i] = '0';
    }
    return true;
  }
}
