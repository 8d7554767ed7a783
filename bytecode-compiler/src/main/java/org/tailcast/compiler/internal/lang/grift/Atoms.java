package org.tailcast.compiler.internal.lang.grift;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.value.Characters;

/** Decides what a word of source text is: a Boolean, a number, a character or a name. */
final class Atoms {
  private Atoms() {}

  static Datum parse(String word, Span span) {
    Datum number = Numerals.parse(word, span);
    if (number != null) {
      return number;
    }
    return switch (word) {
      case "#t", "#T", "#true" -> new Datum.Literal(Constructor.BOOL, 1, span);
      case "#f", "#F", "#false" -> new Datum.Literal(Constructor.BOOL, 0, span);
      case "." -> throw new Rejection("unexpected dot: there are no dotted pairs", span);
      default -> {
        if (word.startsWith("#")) {
          throw new Rejection("unknown syntax " + word, span);
        }
        yield new Datum.Symbol(word, span);
      }
    };
  }

  /** Parses what follows the hash and backslash. */
  static Datum character(String word, Span span) {
    Long code = characterCode(word);
    if (code == null) {
      throw new Rejection("unknown character #\\" + word, span);
    }
    return new Datum.Literal(Constructor.CHAR, code, span);
  }

  private static @Nullable Long characterCode(String word) {
    if (word.codePointCount(0, word.length()) == 1) {
      return (long) word.codePointAt(0);
    }
    if (word.startsWith("u") && word.length() <= 5 && Numerals.isDigits(word.substring(1), 16)) {
      return Long.parseLong(word.substring(1), 16);
    }
    if (word.length() == 3 && word.charAt(0) <= '3' && Numerals.isDigits(word, 8)) {
      return Long.parseLong(word, 8);
    }
    String name = word.toLowerCase(Locale.ROOT);
    return Characters.named(
        switch (name) {
          case "null" -> "nul";
          case "linefeed" -> "newline";
          default -> name;
        });
  }
}
