package org.tailcast.vm.internal.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.tailcast.vm.internal.diagnostics.RunError;

/** The work of the built-ins on strings and characters. */
final class Strings {
  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]++");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");

  private static final int MOST_DECIMALS = 1100;
  private static final int FIRST_WINDOW = 256;
  private static final int SHORT_PART = 32;
  private static final char SIGMA = '\u03a3';

  /** How far to look for the letters of a sigma's word. */
  private static final int SIGMA_CONTEXT = 8;

  private Strings() {}

  static Text text(Object value) {
    if (value instanceof Text text) {
      return text;
    }
    throw Notation.expected("a string", value);
  }

  static String string(Object value) {
    return text(value).toString();
  }

  static CodePoint character(Object value) {
    if (value instanceof CodePoint character) {
      return character;
    }
    throw Notation.expected("a character", value);
  }

  static CodePoint characterWithCode(Object code) {
    if (code instanceof Long small
        && small >= 0
        && small <= Character.MAX_CODE_POINT
        && (small < Character.MIN_SURROGATE || small > Character.MAX_SURROGATE)) {
      return new CodePoint(small.intValue());
    }
    throw Notation.expected("the code of a Unicode character", code);
  }

  static Object parseInt(String text) {
    String digits = text.strip();
    return INTEGER.matcher(digits).matches() ? Numbers.parse(digits) : Atoms.NONE;
  }

  static Object parseFloat(String text) {
    String digits = text.strip();
    return REAL.matcher(digits).matches() ? (Object) Double.parseDouble(digits) : Atoms.NONE;
  }

  static CodePoint get(Text text, Object index) {
    return new CodePoint(text.codePointAt(within(index, 0, text.length() - 1, text)));
  }

  static Text substring(Text text, Object from, Object to) {
    int start = within(from, 0, text.length(), text);
    int end = within(to, start, text.length(), text);
    return text.substring(start, end);
  }

  private static int within(Object index, int least, int greatest, Text text) {
    if (index instanceof Long small && small >= least && small <= greatest) {
      return small.intValue();
    }
    throw new RunError(
        "index "
            + Notation.brief(index)
            + " is out of range for a string of length "
            + text.length());
  }

  /** Searches ever longer starts of the text, so that an early match costs little. */
  static Object index(Text text, Text part) {
    if (part.length() > text.length()) {
      return Atoms.NONE;
    }
    for (long window = FIRST_WINDOW + (long) part.length(); ; window *= 2) {
      String start = text.prefix(window);
      int offset = indexOf(start, part.toString(), 0);
      if (offset >= 0) {
        return (long) start.codePointCount(0, offset);
      }
      if (window >= text.length()) {
        return Atoms.NONE;
      }
    }
  }

  /** Java's search can take the product of the lengths. That of Knuth, Morris and Pratt cannot. */
  private static int indexOf(String text, String part, int from) {
    if (part.length() <= SHORT_PART) {
      return text.indexOf(part, from);
    }
    int[] borders = new int[part.length() + 1];
    for (int end = 1; end < part.length(); end++) {
      borders[end + 1] = extend(part, borders, borders[end], part.charAt(end));
    }
    int matched = 0;
    for (int end = from; end < text.length(); end++) {
      matched = extend(part, borders, matched, text.charAt(end));
      if (matched == part.length()) {
        return end + 1 - matched;
      }
    }
    return -1;
  }

  /** How much of the part matches after one more character. */
  private static int extend(String part, int[] borders, int matched, char next) {
    int kept = matched;
    while (kept > 0 && part.charAt(kept) != next) {
      kept = borders[kept];
    }
    return part.charAt(kept) == next ? kept + 1 : 0;
  }

  static Text trim(Text text) {
    int start = 0;
    int end = text.length();
    while (start < end && Character.isWhitespace(text.codePointAt(start))) {
      start++;
    }
    while (start < end && Character.isWhitespace(text.codePointAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /**
   * Java's own copies all that it has written at each letter that becomes two, such as a sharp s.
   */
  static Text uppercase(String text) {
    StringBuilder upper = new StringBuilder(text.length());
    int end;
    for (int start = 0; start < text.length(); start = end) {
      end = Math.min(start + FIRST_WINDOW, text.length());
      end += Character.isSupplementaryCodePoint(text.codePointAt(end - 1)) ? 1 : 0;
      upper.append(text.substring(start, end).toUpperCase(Locale.ROOT));
    }
    return new Text(upper.toString());
  }

  /**
   * Two letters make Java's own quadratic: a dotted I becomes two, and the form of a sigma depends
   * on the letters around it.
   */
  static Text lowercase(String text) {
    String dotless = text.replace("\u0130", "i\u0307");
    StringBuilder lower = new StringBuilder(dotless.length());
    int start = 0;
    for (int at = dotless.indexOf(SIGMA); at >= 0; at = dotless.indexOf(SIGMA, start)) {
      lower.append(dotless.substring(start, at).toLowerCase(Locale.ROOT));
      int from = Math.max(0, at - SIGMA_CONTEXT);
      String around = dotless.substring(from, Math.min(dotless.length(), at + SIGMA_CONTEXT));
      lower.append(around.toLowerCase(Locale.ROOT).charAt(at - from));
      start = at + 1;
    }
    return new Text(lower.append(dotless.substring(start).toLowerCase(Locale.ROOT)).toString());
  }

  static Text join(Object characters) {
    StringBuilder text = new StringBuilder();
    for (Pair rest = Pair.behind(characters); rest != null; rest = Pair.behind(rest.second)) {
      text.appendCodePoint(character(rest.first).code());
    }
    return new Text(text.toString());
  }

  static Object split(String text) {
    Object list = Atoms.NIL;
    int end = text.length();
    while (end > 0) {
      int code = text.codePointBefore(end);
      list = Pair.of(new CodePoint(code), list);
      end -= Character.charCount(code);
    }
    return list;
  }

  /** An empty separator occurs nowhere. */
  static Object split(String text, String separator) {
    List<Text> pieces = new ArrayList<>();
    int start = 0;
    int end = separator.isEmpty() ? -1 : indexOf(text, separator, 0);
    for (; end >= 0; end = indexOf(text, separator, start)) {
      pieces.add(new Text(text.substring(start, end)));
      start = end + separator.length();
    }
    Object list = Pair.of(new Text(text.substring(start)), Atoms.NIL);
    for (int i = pieces.size() - 1; i >= 0; i--) {
      list = Pair.of(pieces.get(i), list);
    }
    return list;
  }

  static Text join(Object pieces, String separator) {
    StringJoiner text = new StringJoiner(separator);
    for (Pair rest = Pair.behind(pieces); rest != null; rest = Pair.behind(rest.second)) {
      text.add(string(rest.first));
    }
    return new Text(text.toString());
  }

  /** Rounds the exact value, as C's {@code printf} does. */
  static Text fixed(double value, long decimals) {
    if (decimals < 0 || decimals > MOST_DECIMALS) {
      throw Notation.expected("from 0 to " + MOST_DECIMALS + " decimals", decimals);
    }
    return new Text(
        Double.isFinite(value)
            ? new BigDecimal(value).setScale((int) decimals, RoundingMode.HALF_EVEN).toPlainString()
            : Notation.show(value));
  }

  static String classOf(int code) {
    if (Character.isLetter(code)) {
      return Character.isUpperCase(code)
          ? "upper"
          : Character.isLowerCase(code) ? "lower" : "letter";
    }
    return Character.isWhitespace(code) ? "space" : "other";
  }
}
