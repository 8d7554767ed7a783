package org.tailcast.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.tailcast.vm.internal.link.Statistics;

/** The report of {@code --stats}. */
final class StatisticsReport implements RunReports.Part {
  private record Row(String title, String key, long value) {}

  private final List<Row> rows;

  StatisticsReport(Statistics statistics) {
    rows =
        List.of(
            new Row("calls", "calls", statistics.calls()),
            new Row("tail calls", "tailCalls", statistics.tailCalls()),
            new Row("tail casts", "tailCasts", statistics.tailCasts()),
            new Row("casts applied", "castsApplied", statistics.castsApplied()),
            new Row("compositions", "compositions", statistics.compositions()),
            new Row("peak dump depth", "peakDumpDepth", statistics.peakDumpDepth()),
            new Row("largest pending cast", "largestPendingCast", statistics.largestPendingCast()),
            new Row("compiled to the JVM", "compiled", statistics.compiled()));
  }

  @Override
  public String table() {
    StringBuilder text = new StringBuilder();
    for (Row row : rows) {
      text.append(String.format(Locale.ROOT, "%-20s %15d\n", row.title(), row.value()));
    }
    return text.toString();
  }

  @Override
  public void addTo(JsonObject report) {
    rows.forEach(row -> report.addProperty(row.key(), row.value()));
  }
}
