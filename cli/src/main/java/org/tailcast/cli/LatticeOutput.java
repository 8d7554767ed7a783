package org.tailcast.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.lattice.internal.HtmlPage;
import org.tailcast.lattice.internal.Plots;
import org.tailcast.lattice.internal.Report;
import org.tailcast.lattice.internal.Sweep;
import org.tailcast.lattice.internal.SweepJson;
import org.tailcast.lattice.internal.Variant;
import org.tailcast.vm.internal.console.DiskEnvironment;
import org.tailcast.vm.internal.diagnostics.SourceFile;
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
    this.inputs = new ArrayList<>(inputs);
    isJson = arguments.hasMatchedOption("--json");
    page = arguments.matchedOptionValue("--html", null);
    plots = arguments.matchedOptionValue("--svg", null);
    folder = arguments.matchedOptionValue("--keep", null);
    if (page != null && plots != null && areOneFile(page, plots)) {
      throw new UsageError("--html and --svg both name " + page);
    }
    requireWritable(page);
    requireWritable(plots);
  }

  /** Adds the files that the program has turned out to import. */
  void spare(List<SourceFile> files) {
    files.forEach(file -> inputs.add(file.name()));
    requireWritable(page);
    requireWritable(plots);
  }

  private static boolean areOneFile(String first, String second) {
    return UserFiles.areSame(first, second)
        || absolute(first).normalize().equals(absolute(second).normalize());
  }

  private static Path absolute(String name) {
    try {
      return UserFiles.path(name).toAbsolutePath();
    } catch (IOException e) {
      throw new UsageError("cannot write " + name + ": " + DiskEnvironment.reason(e));
    }
  }

  private void requireWritable(@Nullable String name) {
    if (name == null) {
      return;
    }
    Path file = absolute(name);
    Path parent = file.getParent();
    if (parent == null || Files.isDirectory(file)) {
      throw new UsageError("cannot write " + name + ": is a directory");
    }
    if (!Files.isDirectory(parent)) {
      throw new UsageError("cannot write " + name + ": no such file or folder");
    }
    if (!Files.exists(file) && !Files.isWritable(parent)) {
      throw new UsageError("cannot write " + name + ": permission denied");
    }
    OutputFile.requireNotAmong(inputs, name);
  }

  void keep(List<Variant> variants, String extension) {
    if (folder == null) {
      return;
    }
    try {
      if (!Files.isDirectory(absolute(folder))) {
        Files.createDirectories(absolute(folder));
      }
    } catch (IOException e) {
      throw new UsageError("cannot make the folder " + folder);
    }
    int digits = String.valueOf(variants.size() - 1).length();
    for (int number = 0; number < variants.size(); number++) {
      String padded = "0".repeat(digits - String.valueOf(number).length()) + number;
      String name = new File(folder, "variant-" + padded + extension).getPath();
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

  private void save(String name, String text) {
    OutputFile.write(name, text.getBytes(StandardCharsets.UTF_8), inputs);
  }
}
