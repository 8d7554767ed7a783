package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Scanner;

/** Reads Racket-style S-expressions. */
final class Reader {

  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final String OTHER_DELIMITERS = "\";'`,";
  private static final String ESCAPES = "abtnvfre\"'\\";
  private static final String ESCAPED = "\u0007\b\t\n\u000b\f\r\u001b\"'\\";

  private final SourceFile source;
  private final String text;
  private int position;
  private int nesting;

  Reader(SourceFile source) {
    this.source = source;
    text = source.text();
  }

  List<Datum> readAll() {
    List<Datum> data = new ArrayList<>();
    while (skipToDatum()) {
      data.add(datum());
    }
    return data;
  }

  /** Skips white space and comments, and says whether any text is left. */
  private boolean skipToDatum() {
    while (position < text.length()) {
      if (Scanner.isSpace(text.charAt(position))) {
        position++;
      } else if (text.charAt(position) == ';') {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else if (text.startsWith("#|", position)) {
        skipBlockComment();
      } else if (text.startsWith("#;", position)) {
        skipDatumComment();
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipBlockComment() {
    int end = Scanner.endOfComment(text, position, "#|", "|#");
    if (end < 0) {
      throw reject("this comment is never closed", position, position + 2);
    }
    position = end;
  }

  private void skipDatumComment() {
    int start = position;
    descend();
    position += 2;
    if (!skipToDatum() || CLOSERS.indexOf(text.charAt(position)) >= 0) {
      throw reject("#; needs something to comment out", start, start + 2);
    }
    datum();
    nesting--;
  }

  private Datum datum() {
    int start = position;
    char first = text.charAt(position);
    if (OPENERS.indexOf(first) >= 0) {
      return form();
    }
    if (first == '"') {
      return string();
    }
    if (text.startsWith("#\\", position)) {
      return character();
    }
    if (isDelimiter(first)) {
      String why = CLOSERS.indexOf(first) >= 0 ? "nothing is open" : "there are no quotations";
      throw reject("unexpected " + first + ": " + why, start, start + 1);
    }
    skipWord();
    return Atoms.parse(text.substring(start, position), new Span(source, start, position));
  }

  private Datum form() {
    descend();
    int start = position;
    char opener = text.charAt(position++);
    char closer = CLOSERS.charAt(OPENERS.indexOf(opener));
    List<Datum> items = new ArrayList<>();
    while (true) {
      if (!skipToDatum()) {
        throw reject("this " + opener + " is never closed", start, start + 1);
      }
      char next = text.charAt(position);
      if (next == closer) {
        nesting--;
        return new Datum.Form(items, new Span(source, start, ++position));
      }
      if (CLOSERS.indexOf(next) >= 0) {
        String opening = "the " + opener + " on line " + new Span(source, start, start).line();
        throw reject(
            "expected " + closer + " to close " + opening + ", found " + next,
            position,
            position + 1);
      }
      items.add(datum());
    }
  }

  private void descend() {
    if (++nesting > InputLimit.NESTING.maximum()) {
      throw InputLimit.NESTING.exceeded(new Span(source, position, position + 1));
    }
  }

  private Datum string() {
    int start = position++;
    StringBuilder content = new StringBuilder();
    while (position < text.length()) {
      char next = text.charAt(position++);
      if (next == '"') {
        return new Datum.Text(content.toString(), new Span(source, start, position));
      }
      if (next != '\\') {
        content.append(next);
      } else if (position < text.length()) {
        escape(content);
      }
    }
    throw reject("this string is never closed", start, start + 1);
  }

  private void escape(StringBuilder content) {
    int start = position - 1;
    char letter = text.charAt(position++);
    if (ESCAPES.indexOf(letter) >= 0) {
      content.append(ESCAPED.charAt(ESCAPES.indexOf(letter)));
    } else if (letter == 'x' || letter == 'u') {
      content.append(code(start, 16, letter == 'x' ? 2 : 4));
    } else if (letter != '\n') {
      position--;
      content.append(code(start, 8, 3));
    }
  }

  private char code(int escapeStart, int radix, int mostDigits) {
    int start = position;
    while (position < Math.min(text.length(), start + mostDigits)
        && Character.digit(text.charAt(position), radix) >= 0) {
      position++;
    }
    if (position == start) {
      throw reject("unknown escape in a string", escapeStart, escapeStart + 2);
    }
    return (char) Integer.parseInt(text, start, position, radix);
  }

  private Datum character() {
    int start = position;
    position += 2;
    if (position == text.length()) {
      throw reject("expected a character after #\\", start, position);
    }
    int first = text.codePointAt(position);
    position += Character.charCount(first);
    if (Character.isLetterOrDigit(first)) {
      skipWord();
    }
    return Atoms.character(text.substring(start + 2, position), new Span(source, start, position));
  }

  private void skipWord() {
    for (; position < text.length() && !isDelimiter(text.charAt(position)); position++) {
      char next = text.charAt(position);
      if (Character.isISOControl(next) || Character.getType(next) == Character.FORMAT) {
        String code = HexFormat.of().withUpperCase().toHexDigits(next);
        throw reject("unexpected invisible character U+" + code, position, position + 1);
      }
    }
  }

  private static boolean isDelimiter(char next) {
    return Scanner.isSpace(next)
        || OPENERS.indexOf(next) >= 0
        || CLOSERS.indexOf(next) >= 0
        || OTHER_DELIMITERS.indexOf(next) >= 0;
  }

  private Rejection reject(String message, int start, int end) {
    return new Rejection(message, new Span(source, start, end));
  }
}
