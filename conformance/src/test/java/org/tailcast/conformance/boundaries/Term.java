package org.tailcast.conformance.boundaries;

import java.util.List;
import java.util.function.Function;
import org.tailcast.conformance.outcome.Label;

/**
 * A piece of program with its meaning: by value and from left to right, on the Java stack, with no
 * tail calls. The text is a name, a constant or in brackets, so it fits anywhere.
 *
 * @param text strings, types, terms, positions and lists of these
 */
record Term(Function<Environment, Value> meaning, List<Object> text) {
  /** A place in the text, which is known once the text has been written. */
  static final class Position {
    private String lineAndColumn;

    Label label() {
      return new Label(lineAndColumn, true);
    }
  }

  static Term of(Function<Environment, Value> meaning, Object... text) {
    return new Term(meaning, List.of(text));
  }

  Value in(Environment environment) {
    return meaning.apply(environment);
  }

  String write(String before) {
    StringBuilder source = new StringBuilder(before);
    write(this, source, new int[] {(int) before.lines().count()});
    return source.toString();
  }

  private static void write(Object piece, StringBuilder source, int[] newlines) {
    if (piece instanceof Term term) {
      write(term.text, source, newlines);
    } else if (piece instanceof List<?> pieces) {
      pieces.forEach(each -> write(each, source, newlines));
    } else if (piece instanceof Position position) {
      position.lineAndColumn =
          (newlines[0] + 1) + ":" + (source.length() - source.lastIndexOf("\n"));
    } else {
      String text = piece instanceof Type type ? type.text() : (String) piece;
      newlines[0] += text.contains("\n") ? 1 : 0;
      source.append(text);
    }
  }
}
