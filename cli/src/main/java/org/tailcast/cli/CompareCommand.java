package org.tailcast.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Failure;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast compare}. */
final class CompareCommand implements Command {
  private static final double DEFAULT_SECONDS = 3;

  @Override
  public CommandSpec describe() {
    CommandSpec spec =
        Command.named(
            "compare",
            "Run a program under every semantics of its language, and show where they differ.",
            "tailcast compare examples/semantics.grift");
    return Program.addFileOptions(spec, "A source file")
        .addPositional(Program.words())
        .addOption(
            OptionSpec.builder("--timeout")
                .type(double.class)
                .paramLabel("SECONDS")
                .description("When to cut a run off. The default is 3.")
                .build())
        .addOption(Command.flag("--json", "Write the report as JSON."));
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Program program = new Program(arguments).orFrom(terminal);
    program.keepCasts();
    Duration timeout =
        LimitOptions.timeout(arguments.matchedOptionValue("--timeout", DEFAULT_SECONDS));
    List<String> words = Options.of(arguments).words();
    SharedInput input = new SharedInput(terminal.in());
    List<Trial> trials = new ArrayList<>();
    try {
      for (Semantics semantics : program.allSemantics()) {
        trials.add(Trial.run(program, semantics, input.fromStart(), words, timeout));
      }
    } catch (Failure failure) {
      return program.report(failure, terminal);
    }
    if (trials.stream().allMatch(trial -> trial.statistics() == null)) {
      return program.report(Objects.requireNonNull(trials.get(0).failure()), terminal);
    }
    ComparisonReport report = new ComparisonReport(trials);
    terminal.print(
        arguments.hasMatchedOption("--json")
            ? report.json()
            : report.table(terminal.colourOnOut()));
    return ExitCode.SUCCESS;
  }
}
