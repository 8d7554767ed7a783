package org.tailcast.compiler.internal.frontend;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;

/** The characters that word processors and papers put in place of the plain ones. */
final class Lookalikes {
  private Lookalikes() {}

  /** Names the first one in a span, if it has any outside its strings. */
  static @Nullable String noteOn(Span span) {
    String text = span.file().text();
    int lineEnd = span.file().lineEnd(span.line());
    int end = Math.min(lineEnd, Math.max(span.end(), span.start() + 1));
    for (int i = span.start(); i < end; i++) {
      char next = text.charAt(i);
      if (next == '"') {
        int close = text.indexOf('"', i + 1);
        if (close >= 0 && close < lineEnd) {
          i = close;
        } else {
          // What was meant to close it may come after the span.
          end = lineEnd;
        }
      } else if (plain(next) != null) {
        return String.format(
            "%c is U+%04X (%s); write %s instead",
            next, (int) next, Character.getName(next), plain(next));
      }
    }
    return null;
  }

  private static @Nullable String plain(char fancy) {
    return switch (fancy) {
      case '“', '”', '„', '«', '»', '″' -> "\"";
      case '‘', '’', '‚', '′', '´' -> "'";
      case '‐', '‑', '‒', '–', '—', '−' -> "-";
      case '×', '∗', '⋆', '★' -> "*";
      case '→' -> "->";
      case '⇒' -> "=>";
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '∣' -> "|";
      case '∼', '˜' -> "~";
      case '…' -> "..";
      case 'ﬁ' -> "fi";
      case 'ﬂ' -> "fl";
      case 'ﬀ' -> "ff";
      // The full-width forms, which East Asian keyboards give.
      default -> ('！' <= fancy && fancy <= '～') ? Character.toString(fancy - '！' + '!') : null;
    };
  }
}
