package org.tailcast.conformance.grift.reference;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides what a single word of source text stands for. */
final class Atoms {
  /** The names that characters are printed with. */
  static final Map<String, Integer> CHARACTER_NAMES =
      Map.of(
          "nul",
          0,
          "backspace",
          8,
          "tab",
          9,
          "newline",
          10,
          "vtab",
          11,
          "page",
          12,
          "return",
          13,
          "space",
          32,
          "rubout",
          127);

  private static final Map<String, String> CHARACTER_ALIASES =
      Map.of("null", "nul", "linefeed", "newline");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(#[iI])?([+-]?)(?:(\\d+)/(\\d+)|((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,4})?))");
  private static final Pattern HEXADECIMAL = Pattern.compile("#[xX][+-]?\\p{XDigit}+");
  private static final Pattern OCTAL = Pattern.compile("#[oO][+-]?[0-7]+");
  private static final Pattern BINARY = Pattern.compile("#[bB][+-]?[01]+");

  /** So many digits that rounding a fraction twice is the same as rounding it once. */
  private static final MathContext AMPLE = new MathContext(1200);

  private Atoms() {}

  static Datum atom(String word, String position) {
    if (!word.isEmpty() && Character.isLetter(word.charAt(0))) {
      // The commonest words are spared the patterns below, which are slow.
      return symbol(word, position);
    }
    Matcher number = NUMBER.matcher(word);
    if (number.matches()) {
      return number(number, position);
    }
    if (HEXADECIMAL.matcher(word).matches()) {
      return integer(new BigInteger(word.substring(2), 16), position);
    }
    if (OCTAL.matcher(word).matches()) {
      return integer(new BigInteger(word.substring(2), 8), position);
    }
    if (BINARY.matcher(word).matches()) {
      return integer(new BigInteger(word.substring(2), 2), position);
    }
    return switch (word) {
      case "#t", "#T", "#true" -> new Datum.Literal(new Value.Bool(true), Type.BOOL, position);
      case "#f", "#F", "#false" -> new Datum.Literal(new Value.Bool(false), Type.BOOL, position);
      case "+inf.0" -> real(Double.POSITIVE_INFINITY, position);
      case "-inf.0" -> real(Double.NEGATIVE_INFINITY, position);
      case "+nan.0", "-nan.0" -> real(Double.NaN, position);
      default -> symbol(word, position);
    };
  }

  /** Reads what follows the hash and backslash of a character literal. */
  static Datum character(String word, String position) {
    String name = CHARACTER_ALIASES.getOrDefault(word, word);
    int code;
    if (word.codePointCount(0, word.length()) == 1) {
      code = word.codePointAt(0);
    } else if (CHARACTER_NAMES.containsKey(name)) {
      code = CHARACTER_NAMES.get(name);
    } else if (word.matches("u\\p{XDigit}{1,4}")) {
      code = Integer.parseInt(word.substring(1), 16);
    } else if (word.matches("[0-3][0-7][0-7]")) {
      code = Integer.parseInt(word, 8);
    } else {
      throw Stop.rejected(position, "unknown character");
    }
    return new Datum.Literal(new Value.Char(code), Type.CHAR, position);
  }

  private static Datum symbol(String word, String position) {
    if (word.startsWith("#") || ".".equals(word)) {
      throw Stop.rejected(position, "unknown syntax");
    }
    return new Datum.Symbol(word, position);
  }

  /** Numbers are exact fractions, and a whole one is an Int unless it is marked inexact. */
  private static Datum number(Matcher parts, String position) {
    boolean inexact = parts.group(1) != null;
    boolean negative = "-".equals(parts.group(2));
    BigDecimal magnitude;
    if (parts.group(5) != null) {
      magnitude = new BigDecimal(parts.group(5));
    } else if (new BigDecimal(parts.group(4)).signum() != 0) {
      magnitude = new BigDecimal(parts.group(3)).divide(new BigDecimal(parts.group(4)), AMPLE);
    } else {
      throw Stop.rejected(position, "zero denominator");
    }
    if (inexact || magnitude.stripTrailingZeros().scale() > 0) {
      double rounded = Double.parseDouble(magnitude.toString());
      return real(negative ? -rounded : rounded, position);
    }
    return integer((negative ? magnitude.negate() : magnitude).toBigInteger(), position);
  }

  private static Datum integer(BigInteger value, String position) {
    if (value.bitLength() >= Long.SIZE) {
      throw Stop.rejected(position, "integer beyond 64 bits");
    }
    return new Datum.Literal(new Value.Int(value.longValue()), Type.INT, position);
  }

  private static Datum real(double value, String position) {
    return new Datum.Literal(new Value.Real(value), Type.FLOAT, position);
  }
}
