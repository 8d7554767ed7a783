package org.tailcast.cli;

import static org.tailcast.cli.Json.quote;

import java.util.List;
import java.util.StringJoiner;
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
    StringJoiner rows = new StringJoiner(",\n ", "[", "]\n");
    for (Trial trial : trials) {
      Failure failure = trial.failure();
      BlameLabel label = trial.blamed();
      Span at = trial.position();
      Statistics statistics = trial.statistics();
      StringJoiner row = new StringJoiner(", ", "{", "}");
      row.add("\"semantics\": " + quote(trial.semantics().toString()));
      row.add("\"outcome\": " + quote(trial.outcome()));
      row.add("\"lastLine\": " + quote(trial.output().lastLine()));
      row.add("\"message\": " + quote(failure == null ? null : failure.getMessage()));
      row.add("\"label\": " + quote((label != null && label.written()) ? label.text() : null));
      row.add(
          "\"fault\": "
              + quote((label == null || label.fault() == null) ? null : label.fault().party()));
      row.add("\"line\": " + (at == null ? null : at.line()));
      row.add("\"column\": " + (at == null ? null : at.column()));
      row.add("\"castsApplied\": " + (statistics == null ? null : statistics.castsApplied()));
      row.add("\"peakDumpDepth\": " + (statistics == null ? null : statistics.peakDumpDepth()));
      rows.add(row.add("\"agrees\": " + trial.agreesWith(commonest)).toString());
    }
    return rows.toString();
  }
}
