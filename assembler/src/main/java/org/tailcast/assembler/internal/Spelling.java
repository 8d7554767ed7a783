package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How words, names and strings are written. */
final class Spelling {
  /** The words that may follow the target type of a cast. */
  static final List<String> CAST_WORDS = List.of("blame", "on", "at", "then");

  private static final String PUNCTUATION = "()[]{},;:\"@#=";
  private static final String ESCAPED = "\n\t\r\\\"";
  private static final String ESCAPES = "ntr\\\"";
  private static final int BRIEF_LENGTH = 100;

  /** Enough UTF-16 units for {@link #brief} to see that a text is too long. */
  static final int BRIEF_UNITS = 2 * BRIEF_LENGTH + 1;

  private Spelling() {}

  static boolean isSpace(int character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == '\ufeff';
  }

  static boolean isInWord(int character) {
    return !isSpace(character) && isVisible(character) && PUNCTUATION.indexOf(character) < 0;
  }

  /** False of what a terminal would act on, and of what would hide in an editor. */
  static boolean isVisible(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  static String name(String stem, int number) {
    boolean isWord = !stem.isEmpty() && stem.codePoints().allMatch(Spelling::isInWord);
    return (isWord ? stem : quoted(stem)) + (number == 1 ? "" : "#" + number);
  }

  /** Writes each of these names, with a number on those that repeat an earlier one. */
  static List<String> distinct(List<String> stems) {
    Map<String, Integer> counts = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String stem : stems) {
      names.add(name(stem, counts.merge(stem, 1, Integer::sum)));
    }
    return names;
  }

  static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            next -> {
              if (ESCAPED.indexOf(next) >= 0) {
                quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(next)));
              } else {
                appendVisibly(quoted, next);
              }
            });
    return quoted.append('"').toString();
  }

  /** The start of a text, on one line, for a comment or a message. */
  static String brief(String text) {
    StringBuilder brief = new StringBuilder();
    text.codePoints()
        .limit(BRIEF_LENGTH)
        .forEach(next -> appendVisibly(brief, next == '\t' ? ' ' : next));
    return brief + (text.codePoints().skip(BRIEF_LENGTH).findAny().isPresent() ? "..." : "");
  }

  private static void appendVisibly(StringBuilder text, int character) {
    if (isVisible(character)) {
      text.appendCodePoint(character);
    } else {
      text.append("\\u{").append(Integer.toHexString(character)).append('}');
    }
  }
}
