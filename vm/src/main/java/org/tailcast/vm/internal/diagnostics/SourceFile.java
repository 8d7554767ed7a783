package org.tailcast.vm.internal.diagnostics;

import java.util.Arrays;

/** The text of a source file, whose lines end in a line feed. Lines and columns count from 1. */
public final class SourceFile {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  public SourceFile(String name, String text) {
    this.name = name;
    this.text = text;
    int lines = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      lines++;
    }
    lineStarts = new int[lines];
    for (int line = 1; line < lines; line++) {
      lineStarts[line] = text.indexOf('\n', lineStarts[line - 1]) + 1;
    }
  }

  public String name() {
    return name;
  }

  /** Whether it comes with a language, as a name like {@code <List>} says. Reports leave it out. */
  public boolean isLibrary() {
    return name.startsWith("<") && name.endsWith(">") && Character.isUpperCase(name.charAt(1));
  }

  public String text() {
    return text;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  public int lineEnd(int line) {
    return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
  }
}
