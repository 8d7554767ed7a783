package org.tailcast.vm.internal.value;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.tailcast.vm.internal.diagnostics.RunError;

/** The work of the built-ins on strings and characters. */
final class Strings {
  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]++");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");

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
    return INTEGER.matcher(digits).matches() ? Numbers.integer(new BigInteger(digits)) : Atoms.NONE;
  }

  static Object parseFloat(String text) {
    String digits = text.strip();
    return REAL.matcher(digits).matches() ? (Object) Double.parseDouble(digits) : Atoms.NONE;
  }

  static CodePoint get(Text text, Object index) {
    int offset = text.offset(within(index, 0, text.length() - 1, text));
    return new CodePoint(text.toString().codePointAt(offset));
  }

  static Text substring(Text text, Object from, Object to) {
    int start = within(from, 0, text.length(), text);
    int end = within(to, start, text.length(), text);
    return new Text(text.toString().substring(text.offset(start), text.offset(end)));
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

  static Object index(String text, String part) {
    int offset = text.indexOf(part);
    return offset < 0 ? Atoms.NONE : (Object) (long) text.codePointCount(0, offset);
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
}
