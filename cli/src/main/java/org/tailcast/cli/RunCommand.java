package org.tailcast.cli;

import java.util.Objects;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast run}. */
final class RunCommand implements Command {
  @Override
  public CommandSpec describe() {
    CommandSpec spec =
        Command.named(
            "run", "Run a program.", "tailcast run examples/grift/odd-even.grift --stats");
    return LimitOptions.addTo(Program.addOptions(spec))
        .addPositional(Program.words())
        .addOption(Program.filesOption())
        .addOption(
            Command.choice(
                "--tier",
                "Where code runs; by default it is compiled to JVM classes when hot.",
                Tier.class,
                Tier.values()))
        .addOption(
            Command.flag("--trace", "Show each instruction and the three stacks, on stderr."))
        .addOption(Command.flag("--stats", "Report calls, casts and dump depth, on stderr."))
        .addOption(Command.flag("--profile", "Report what each cast has cost, on stderr."))
        .addOption(Command.flag("--json", "Write the reports of --stats and --profile as JSON."))
        .addOption(
            OptionSpec.builder("--debug-port")
                .type(String.class)
                .paramLabel("[HOST:]PORT")
                .description("Let a debugger attach here. The run stays in the interpreter.")
                .build())
        .addOption(Command.flag("--suspend", "Wait for a debugger before the first instruction."));
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Options options = Options.of(arguments);
    if (options.has("--debug-port")) {
      return Debugging.run(options, terminal);
    }
    if (options.has("--suspend")) {
      throw new UsageError("--suspend waits for a debugger, so it needs --debug-port");
    }
    return run(options, terminal);
  }

  static int run(Options options, Terminal terminal) {
    Program program = new Program(options).orFrom(terminal);
    Settings settings = settings(options, terminal);
    if (program.isWithout(Optimisation.FUSE_INSTRUCTIONS)) {
      settings = settings.withoutFusion();
    }
    Console console =
        new Console(terminal.in(), terminal.out(), options.environment(terminal.err()));
    Machine machine = null;
    int exitCode = ExitCode.SUCCESS;
    try {
      machine = new Machine(program.load(), settings, console);

      machine.run();
      if (!program.hasResult()) {
        terminal
            .err()
            .println(
                Diagnostic.printable(program.name())
                    + ": warning: there is no main to print; --eval names an expression");
      }
    } catch (Exit exit) {
      exitCode = exit.code();
    } catch (Failure failure) {
      exitCode = program.report(failure, terminal);
      if (failure instanceof LimitReached limit) {
        terminal.err().print(LimitOptions.advice(limit));
      }
    }
    program.reportWarnings(terminal);
    if (machine != null && (settings.exactStatistics() || settings.profiles())) {
      terminal.err().print(RunReports.write(program, machine, options.has("--json")));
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
    boolean profiles = options.has("--profile");
    if (!counts && !profiles && options.has("--json")) {
      throw new UsageError("--json is the format of a report, so it needs --stats or --profile");
    }
    Settings settings =
        Settings.of(traces ? Tier.INTERPRETER : tier).withLimits(LimitOptions.read(options));
    if (traces) {
      settings = settings.withTrace(line -> trace(line, terminal));
    }
    if (profiles) {
      settings = settings.withProfile();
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
