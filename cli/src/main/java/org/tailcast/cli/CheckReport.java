package org.tailcast.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.Warning;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;

/** The report of {@code check --json}: the errors, and then the warnings. */
final class CheckReport {
  private final String file;
  private final JsonArray rows = new JsonArray();

  private CheckReport(String file) {
    this.file = file;
  }

  static String json(Program program, @Nullable Failure failure) {
    CheckReport report = new CheckReport(program.name());
    if (failure != null) {
      report.addError(failure);
    }
    for (Warning warning : program.warnings()) {
      report.add("warning", warning.message(), warning.span(), List.of());
    }
    return Json.write(report.rows);
  }

  private void addError(Failure failure) {
    add(
        "error",
        String.valueOf(failure.getMessage()),
        failure.span(),
        Diagnostic.notesOn(failure).stream().map(Diagnostic::written).toList());
    if (failure instanceof Rejection rejection) {
      rejection.others().forEach(this::addError);
    }
  }

  private void add(String severity, String message, @Nullable Span span, List<String> notes) {
    JsonObject row = new JsonObject();
    row.addProperty("file", span == null ? file : span.file().name());
    addPosition(row, span);
    row.add("end", span == null ? null : endOf(span));
    row.addProperty("severity", severity);
    row.addProperty("message", message);
    JsonArray lines = new JsonArray();
    notes.forEach(note -> lines.add(note.replaceFirst("^note: ", "")));
    row.add("notes", lines);
    rows.add(row);
  }

  private static JsonObject endOf(Span span) {
    JsonObject end = new JsonObject();
    addPosition(end, new Span(span.file(), span.end(), span.end()));
    return end;
  }

  private static void addPosition(JsonObject object, @Nullable Span span) {
    object.addProperty("line", span == null ? null : span.line());
    object.addProperty("column", span == null ? null : span.column());
  }
}
