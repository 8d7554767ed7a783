package org.tailcast.cli;

import java.util.Objects;
import org.tailcast.compiler.internal.passes.Optimisation;
import org.tailcast.compiler.internal.source.Diagnostic;
import org.tailcast.vm.internal.failure.Failure;
import org.tailcast.vm.internal.failure.LimitReached;
import org.tailcast.vm.internal.failure.RunError;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.machine.Settings;
import org.tailcast.vm.internal.machine.Statistics;
import org.tailcast.vm.internal.machine.Tier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast run}. */
final class RunCommand implements Command {
  @Override
  public CommandSpec describe() {
    CommandSpec spec =
        Command.named("run", "Run a program.", "tailcast run examples/odd-even.grift --stats");
    return LimitOptions.addTo(Program.addOptions(spec))
        .addOption(
            Command.choice(
                "--tier",
                "Where code runs; by default it is compiled to JVM classes when hot.",
                Tier.class,
                Tier.values()))
        .addOption(
            Command.flag("--trace", "Show each instruction and the three stacks, on stderr."))
        .addOption(Command.flag("--stats", "Report calls, casts and dump depth, on stderr."))
        .addOption(Command.flag("--json", "Write the report of --stats as JSON."));
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    return run(Options.of(arguments), terminal);
  }

  static int run(Options options, Terminal terminal) {
    Program program = new Program(options);
    Settings settings = settings(options, terminal);
    if (program.isWithout(Optimisation.FUSE_INSTRUCTIONS)) {
      settings = settings.withoutFusion();
    }
    Statistics statistics = null;
    int exitCode = ExitCode.SUCCESS;
    try {
      Machine machine = new Machine(program.load(), settings, terminal.in(), terminal.out());
      statistics = machine.statistics();
      machine.run();
      if (!program.hasResult()) {
        terminal
            .err()
            .println(
                Diagnostic.printable(program.name())
                    + ": warning: there is no main to print; --eval names an expression");
      }
    } catch (Failure failure) {
      exitCode = program.report(failure, terminal);
      if (failure instanceof LimitReached limit) {
        terminal.err().print(LimitOptions.advice(limit));
      }
    }
    program.reportWarnings(terminal);
    if (statistics != null && settings.exactStatistics()) {
      StatisticsReport report = new StatisticsReport(statistics);
      terminal.err().print(options.has("--json") ? report.json() : report.table());
    }
    return exitCode;
  }

  private static Settings settings(Options options, Terminal terminal) {
    Tier tier = Objects.requireNonNullElse(options.value("--tier", Tier.class), Tier.AUTO);
    boolean traces = options.has("--trace");
    boolean counts = options.has("--stats");
    if (traces && tier == Tier.JVM) {
      throw new UsageError("--trace shows the interpreter, so it cannot go with --tier jvm");
    }
    if (!counts && options.has("--json")) {
      throw new UsageError("--json is the format of a report, so it needs --stats");
    }
    Settings settings =
        Settings.of(traces ? Tier.INTERPRETER : tier).withLimits(LimitOptions.read(options));
    if (traces) {
      settings = settings.withTrace(line -> trace(line, terminal));
    }
    return counts ? settings.withExactStatistics() : settings;
  }

  private static void trace(String line, Terminal terminal) {
    terminal.err().println(Diagnostic.printable(line));
    if (terminal.err().checkError()) {
      throw new RunError("cannot write the trace");
    }
  }
}
