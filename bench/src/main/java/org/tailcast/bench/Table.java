package org.tailcast.bench;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Lays results out a line at a time, so that each can be shown as soon as it is known. */
record Table(List<Implementation> columns) {
  String heading() {
    List<String> titles = columns.stream().map(Implementation::title).toList();
    return line("program", titles, "ratio");
  }

  String row(Row row) {
    List<String> times = columns.stream().map(column -> seconds(row.secondsOf(column))).toList();
    return line(row.program(), times, row.ratio().map(Table::ratio).orElse("-"));
  }

  /** The geometric mean of the ratios, if there are any. */
  Optional<String> summary(List<Row> rows) {
    List<Double> ratios = rows.stream().flatMap(row -> row.ratio().stream()).toList();
    if (ratios.isEmpty()) {
      return Optional.empty();
    }
    List<String> blanks = columns.stream().map(column -> "").toList();
    return Optional.of(line("geometric mean", blanks, ratio(Statistics.geometricMean(ratios))));
  }

  private static String line(String name, List<String> cells, String last) {
    StringBuilder line = new StringBuilder(String.format("%-18s", name));
    cells.forEach(cell -> line.append(String.format("%10s", cell)));
    return line.append(String.format("%8s", last)).toString();
  }

  private static String seconds(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  private static String ratio(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
