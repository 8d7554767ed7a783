package org.tailcast.cli;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.lattice.internal.Variant;
import org.tailcast.lattice.internal.HtmlPage;
import org.tailcast.lattice.internal.Plots;
import org.tailcast.lattice.internal.Report;
import org.tailcast.lattice.internal.Sweep;
import org.tailcast.lattice.internal.SweepJson;
import picocli.CommandLine.ParseResult;

/** Where {@code tailcast lattice} puts its reports and variants. */
final class LatticeOutput {
  private final List<String> inputs;
  private final boolean isJson;
  private final @Nullable String page;
  private final @Nullable String plots;
  private final @Nullable String folder;

  /** Refuses a bad destination now, as a sweep may take hours. */
  LatticeOutput(ParseResult arguments, List<String> inputs) {
    this.inputs = inputs;
    isJson = arguments.hasMatchedOption("--json");
    page = arguments.matchedOptionValue("--html", null);
    plots = arguments.matchedOptionValue("--svg", null);
    folder = arguments.matchedOptionValue("--keep", null);
    if (page != null && page.equals(plots)) {
      throw new UsageError("--html and --svg both name " + page);
    }
    requireWritable(page);
    requireWritable(plots);
  }

  private void requireWritable(@Nullable String name) {
    if (name == null) {
      return;
    }
    File file = new File(name).getAbsoluteFile();
    File parent = file.getParentFile();
    if (parent == null || file.isDirectory()) {
      throw new UsageError("cannot write " + name + ": is a directory");
    }
    if (!parent.isDirectory()) {
      throw new UsageError("cannot write " + name + ": no such file or folder");
    }
    if (!file.exists() && !parent.canWrite()) {
      throw new UsageError("cannot write " + name + ": permission denied");
    }
    for (String input : inputs) {
      if (UserFiles.areSame(input, name)) {
        throw new UsageError("the output would overwrite " + input);
      }
    }
  }

  void keep(List<Variant> variants, String extension) {
    if (folder == null) {
      return;
    }
    File directory = new File(folder);
    // Another shard may be making it at the same moment.
    if (!directory.mkdirs() && !directory.isDirectory()) {
      throw new UsageError("cannot make the folder " + folder);
    }
    int digits = String.valueOf(variants.size() - 1).length();
    for (int number = 0; number < variants.size(); number++) {
      String padded = "0".repeat(digits - String.valueOf(number).length()) + number;
      String name = new File(directory, "variant-" + padded + extension).getPath();
      requireWritable(name);
      save(name, variants.get(number).text());
    }
  }

  /** Stdout comes first, so that a full disk does not lose the results. */
  void write(Sweep sweep, Terminal terminal) {
    terminal.print(isJson ? SweepJson.write(sweep) : text(new Report(sweep)));
    if (page != null) {
      save(page, HtmlPage.render(sweep));
    }
    if (plots != null) {
      save(plots, Plots.together(sweep));
    }
  }

  private static String text(Report report) {
    StringJoiner text = new StringJoiner("\n");
    for (Report.Section section : report.sections()) {
      TextTable table = new TextTable();
      section.rows().forEach(row -> table.add(row.toArray(String[]::new)));
      text.add(Diagnostic.printable(section.text()) + "\n" + table.toString().indent(2));
    }
    return text.toString();
  }

  private static void save(String name, String text) {
    UserFiles.write(name, text.getBytes(StandardCharsets.UTF_8));
  }
}
