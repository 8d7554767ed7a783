package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.List;

/** Turns text into S-expressions. */
final class Reader {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final String DELIMITERS = OPENING + CLOSING + "\";'`,";

  private final String source;
  private int offset;
  private int line = 1;
  private int column = 1;

  private Reader(String source) {
    this.source = source;
  }

  static List<Datum> read(String source) {
    Reader reader = new Reader(source);
    List<Datum> data = new ArrayList<>();
    for (reader.skipBlanks(); !reader.atEnd(); reader.skipBlanks()) {
      data.add(reader.datum());
    }
    return data;
  }

  private Datum datum() {
    skipBlanks();
    String position = position();
    if (take("#\\")) {
      int first = next();
      String rest = Character.isLetterOrDigit(first) ? word() : "";
      return Atoms.character(Character.toString(first) + rest, position);
    }
    if (take("\"")) {
      return text(position);
    }
    for (int bracket = 0; bracket < OPENING.length(); bracket++) {
      if (take(OPENING.substring(bracket, bracket + 1))) {
        return form(CLOSING.substring(bracket, bracket + 1), position);
      }
    }
    String word = word();
    if (word.isEmpty()) {
      throw Stop.rejected(position, "expected a datum");
    }
    return Atoms.atom(word, position);
  }

  private Datum form(String closing, String position) {
    List<Datum> items = new ArrayList<>();
    for (skipBlanks(); !take(closing); skipBlanks()) {
      items.add(datum());
    }
    return new Datum.Form(items, position);
  }

  private Datum text(String position) {
    StringBuilder text = new StringBuilder();
    while (!take("\"")) {
      text.appendCodePoint(take("\\") ? escaped(next()) : next());
    }
    return new Datum.Text(text.toString(), position);
  }

  private static int escaped(int character) {
    return switch (character) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> character;
    };
  }

  private String word() {
    int start = offset;
    while (!atEnd() && !Character.isWhitespace(peek()) && DELIMITERS.indexOf(peek()) < 0) {
      next();
    }
    return source.substring(start, offset);
  }

  private void skipBlanks() {
    while (!atEnd()) {
      if (Character.isWhitespace(peek())) {
        next();
      } else if (take(";")) {
        while (!atEnd() && peek() != '\n') {
          next();
        }
      } else if (take("#|")) {
        skipBlockComment();
      } else if (take("#;")) {
        datum();
      } else {
        return;
      }
    }
  }

  private void skipBlockComment() {
    while (!take("|#")) {
      if (take("#|")) {
        skipBlockComment();
      } else {
        next();
      }
    }
  }

  private boolean take(String expected) {
    if (!source.startsWith(expected, offset)) {
      return false;
    }
    offset += expected.length();
    column += expected.length();
    return true;
  }

  private int next() {
    if (atEnd()) {
      throw Stop.rejected(position(), "unexpected end of file");
    }
    int character = peek();
    offset += Character.charCount(character);
    if (character == '\n') {
      line++;
      column = 1;
    } else {
      column++;
    }
    return character;
  }

  private int peek() {
    return source.codePointAt(offset);
  }

  private boolean atEnd() {
    return offset == source.length();
  }

  private String position() {
    return line + ":" + column;
  }
}
