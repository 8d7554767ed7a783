package org.tailcast.compiler.internal.lang.grift;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;

/** Reads numbers as exact fractions. A whole one is an Int, unless {@code #i} makes it a Float. */
final class Numerals {
  private static final int MAXIMUM_LENGTH = 2000;
  private static final int MAXIMUM_EXPONENT_DIGITS = 4;

  /** So many digits that rounding a quotient to them never changes the nearest double. */
  private static final int QUOTIENT_DIGITS = 1200;

  private Numerals() {}

  /** Null if the word is not a number. */
  static @Nullable Datum parse(String word, Span span) {
    String text = word.toLowerCase(Locale.ROOT);
    int radix = 10;
    boolean inexact = false;
    while (text.length() > 2 && text.charAt(0) == '#' && "xobdie".indexOf(text.charAt(1)) >= 0) {
      switch (text.charAt(1)) {
        case 'x' -> radix = 16;
        case 'o' -> radix = 8;
        case 'b' -> radix = 2;
        case 'i' -> inexact = true;
        default -> {}
      }
      text = text.substring(2);
    }
    boolean negative = text.startsWith("-");
    boolean signed = negative || text.startsWith("+");
    String digits = text.substring(signed ? 1 : 0);
    if (signed && (digits.equals("inf.0") || digits.equals("nan.0"))) {
      return real(digits.equals("inf.0") ? Double.POSITIVE_INFINITY : Double.NaN, negative, span);
    }
    BigDecimal magnitude = magnitude(digits, radix, span);
    if (magnitude == null) {
      return null;
    }
    if (inexact || (magnitude.scale() > 0 && magnitude.stripTrailingZeros().scale() > 0)) {
      return real(Double.parseDouble(magnitude.toString()), negative, span);
    }
    BigInteger whole = (negative ? magnitude.negate() : magnitude).toBigInteger();
    if (whole.bitLength() >= Long.SIZE) {
      throw new Rejection("this Int does not fit in 64 bits; #i in front makes it a Float", span);
    }
    return new Datum.Literal(Constructor.INT, whole.longValue(), span);
  }

  private static @Nullable BigDecimal magnitude(String text, int radix, Span span) {
    int slash = text.indexOf('/');
    if (slash >= 0) {
      return quotient(text.substring(0, slash), text.substring(slash + 1), radix, span);
    }
    if (isDigits(text, radix)) {
      return whole(text, radix, span);
    }
    return radix == 10 ? decimal(text, span) : null;
  }

  private static @Nullable BigDecimal quotient(String above, String below, int radix, Span span) {
    if (!isDigits(above, radix) || !isDigits(below, radix)) {
      return null;
    }
    BigDecimal denominator = whole(below, radix, span);
    if (denominator.signum() == 0) {
      throw new Rejection("this fraction divides by zero", span);
    }
    return whole(above, radix, span).divide(denominator, new MathContext(QUOTIENT_DIGITS));
  }

  private static BigDecimal whole(String digits, int radix, Span span) {
    requireSize(digits.length() <= MAXIMUM_LENGTH, span);
    return new BigDecimal(new BigInteger(digits, radix));
  }

  private static @Nullable BigDecimal decimal(String text, Span span) {
    int marker = text.indexOf('e');
    String mantissa = marker < 0 ? text : text.substring(0, marker);
    String exponent = marker < 0 ? "0" : text.substring(marker + 1);
    if (exponent.startsWith("-") || exponent.startsWith("+")) {
      exponent = exponent.substring(1);
    }
    boolean onePoint = mantissa.indexOf('.') == mantissa.lastIndexOf('.');
    if (!onePoint || !isDigits(mantissa.replace(".", ""), 10) || !isDigits(exponent, 10)) {
      return null;
    }
    requireSize(
        text.length() <= MAXIMUM_LENGTH && exponent.length() <= MAXIMUM_EXPONENT_DIGITS, span);
    return new BigDecimal(text);
  }

  static boolean isDigits(String text, int radix) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 'z' || Character.digit(text.charAt(i), radix) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static void requireSize(boolean fits, Span span) {
    if (!fits) {
      throw new Rejection("this number has too many digits", span);
    }
  }

  private static Datum real(double magnitude, boolean negative, Span span) {
    double value = negative ? -magnitude : magnitude;
    return new Datum.Literal(Constructor.FLOAT, Double.doubleToLongBits(value), span);
  }
}
