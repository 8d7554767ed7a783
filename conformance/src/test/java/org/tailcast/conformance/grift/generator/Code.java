package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds source text, and lays it out in lines. */
final class Code {
  private static final int WIDTH = 100;

  private Code() {}

  /** A parenthesised form. An item that is a list is spliced in. */
  static String form(Object... items) {
    return Arrays.stream(items)
        .<Object>flatMap(item -> item instanceof List<?> list ? list.stream() : Stream.of(item))
        .map(String::valueOf)
        .collect(Collectors.joining(" ", "(", ")"));
  }

  static String clause(Object... items) {
    String form = form(items);
    return "[" + form.substring(1, form.length() - 1) + "]";
  }

  /** Breaks a form over lines. No label or character literal has a space or a bracket in it. */
  static String layOut(String code, int indent) {
    if (indent + code.length() <= WIDTH || code.length() < WIDTH / 2) {
      return code;
    }
    StringBuilder text = new StringBuilder(code.substring(0, 1));
    int column = indent + 1;
    for (String item : items(code)) {
      if (text.length() == 1) {
        text.append(layOut(item, column));
        column += item.length();
      } else if (column + 1 + item.length() <= WIDTH) {
        text.append(' ').append(item);
        column += 1 + item.length();
      } else {
        text.append('\n').append(" ".repeat(indent + 2)).append(layOut(item, indent + 2));
        column = indent + 2 + item.length();
      }
    }
    return text.append(code.charAt(code.length() - 1)).toString();
  }

  static List<String> items(String code) {
    List<String> items = new ArrayList<>();
    int start = 1;
    int depth = 0;
    for (int offset = 1; offset < code.length() - 1; offset++) {
      char character = code.charAt(offset);
      if (character == '(' || character == '[') {
        depth++;
      } else if (character == ')' || character == ']') {
        depth--;
      } else if (character == ' ' && depth == 0) {
        items.add(code.substring(start, offset));
        start = offset + 1;
      }
    }
    items.add(code.substring(start, code.length() - 1));
    return items;
  }
}
