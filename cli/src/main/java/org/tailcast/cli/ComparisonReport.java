package org.tailcast.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.link.Statistics;

/** The report of {@code compare}. A row that disagrees with the commonest one is marked. */
final class ComparisonReport {
  private static final String BOLD = "\u001b[1m";
  private static final String PLAIN = "\u001b[0m";

  private final List<Trial> trials;
  private final Trial commonest;

  ComparisonReport(List<Trial> trials) {
    this.trials = trials;
    Trial best = trials.get(0);
    for (Trial trial : trials) {
      // Blame without a label agrees with any other, so it would always win.
      boolean isVague = trial.failure() instanceof Blame && trial.blamed() == null;
      best = (!isVague && support(trial) > support(best)) ? trial : best;
    }
    commonest = best;
  }

  private long support(Trial trial) {
    return trials.stream().filter(trial::agreesWith).count();
  }

  String table(boolean colour) {
    TextTable table = new TextTable();
    table.add(
        "", "semantics", "outcome", "result or label", "at", "casts applied", "peak dump depth");
    for (Trial trial : trials) {
      Span at = trial.position();
      Statistics statistics = trial.statistics();
      table.add(
          trial.agreesWith(commonest) ? "" : "*",
          trial.semantics().toString(),
          trial.outcome(),
          detail(trial),
          at == null ? "" : at.line() + ":" + at.column(),
          statistics == null ? "" : Long.toString(statistics.castsApplied()),
          statistics == null ? "" : Long.toString(statistics.peakDumpDepth()));
    }
    String text =
        colour ? table.toString().replaceAll("(?m)^\\*.*", BOLD + "$0" + PLAIN) : table.toString();
    return support(commonest) == trials.size()
        ? text
        : text + "\n* differs from " + commonest.semantics() + " in outcome, label or output\n";
  }

  private static String detail(Trial trial) {
    Failure failure = trial.failure();
    if (!(failure instanceof Blame blame)) {
      return failure == null ? trial.output().lastLine() : String.valueOf(failure.getMessage());
    }
    BlameLabel label = trial.blamed();
    if (label == null) {
      return "(no labels)";
    }
    Blame.Fault fault = blame.fault();
    return (label.written() ? '"' + label.text() + '"' : label.text())
        + (fault == null ? "" : " (" + fault.party() + " at fault)");
  }

  String json() {
    JsonArray rows = new JsonArray();
    for (Trial trial : trials) {
      Failure failure = trial.failure();
      BlameLabel label = trial.blamed();
      Span at = trial.position();
      Statistics statistics = trial.statistics();
      JsonObject row = new JsonObject();
      row.addProperty("semantics", trial.semantics().toString());
      row.addProperty("outcome", trial.outcome());
      row.addProperty("lastLine", trial.output().lastLine());
      row.addProperty("message", failure == null ? null : failure.getMessage());
      row.addProperty("label", (label != null && label.written()) ? label.text() : null);
      row.addProperty(
          "fault", (label == null || label.fault() == null) ? null : label.fault().party());
      row.addProperty("line", at == null ? null : at.line());
      row.addProperty("column", at == null ? null : at.column());
      row.addProperty("castsApplied", statistics == null ? null : statistics.castsApplied());
      row.addProperty("peakDumpDepth", statistics == null ? null : statistics.peakDumpDepth());
      row.addProperty("agrees", trial.agreesWith(commonest));
      rows.add(row);
    }
    return Json.write(rows);
  }
}
