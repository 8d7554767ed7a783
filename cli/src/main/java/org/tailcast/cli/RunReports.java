package org.tailcast.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.inspect.Profile;
import org.tailcast.vm.internal.machine.Machine;

/** What {@code --stats} and {@code --profile} say after a run. */
final class RunReports {
  /** One report, in either form. */
  interface Part {
    String table();

    void addTo(JsonObject report);
  }

  private RunReports() {}

  static String write(Program program, Machine machine, boolean asJson) {
    List<Part> reports = new ArrayList<>();
    if (machine.settings().exactStatistics()) {
      reports.add(new StatisticsReport(machine.statistics()));
    }
    // Reading and writing a type goes as deep as the type does.
    return LargeStack.call(
        () -> {
          Profile profile = machine.profile();
          if (profile != null) {
            reports.add(
                new ProfileReport(
                    profile, machine.module().module(), program.loadOptimised().module()));
          }
          return asJson
              ? json(reports)
              : reports.stream().map(Part::table).collect(Collectors.joining("\n"));
        });
  }

  private static String json(List<Part> reports) {
    JsonObject whole = new JsonObject();
    reports.forEach(report -> report.addTo(whole));
    return Json.write(whole);
  }
}
