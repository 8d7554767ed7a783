package org.tailcast.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.frontend.Diagnostic;

/** Columns for people. Cells are users' text, and stay text. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  private final int numberColumns;

  TextTable() {
    this(0);
  }

  /** So many columns at the left hold numbers, which are aligned on the right. */
  TextTable(int numberColumns) {
    this.numberColumns = numberColumns;
  }

  void add(String... cells) {
    rows.add(Stream.of(cells).map(Diagnostic::printable).toList());
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(column < numberColumns ? padding + cell : cell + padding).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
