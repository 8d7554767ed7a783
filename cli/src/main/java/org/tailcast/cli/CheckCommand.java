package org.tailcast.cli;

import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast check}. */
final class CheckCommand implements Command {
  @Override
  public CommandSpec describe() {
    return Program.addOptions(
            Command.named(
                "check",
                "Check a program without running it. Prints nothing if it is sound.",
                "tailcast check examples/sieve.grift"))
        .addOption(Command.flag("--casts", "List the casts, and say which can never be blamed."))
        .addOption(
            Command.flag("--core", "Print a Grady program as Core, with its casts written out."))
        .addOption(Command.flag("--json", "List the errors and warnings as JSON, on stdout."));
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Program program = new Program(arguments).orFrom(terminal);
    if (arguments.hasMatchedOption("--json")) {
      if (arguments.hasMatchedOption("--casts") || arguments.hasMatchedOption("--core")) {
        throw new UsageError(
            "--json lists errors and warnings, so it cannot go with --casts or --core");
      }
      return reportAsJson(program, terminal);
    }
    try {
      BytecodeModule module = program.load().module();
      if (arguments.hasMatchedOption("--casts")) {
        terminal.print(LargeStack.call(() -> CastListing.of(module)));
      }
      if (arguments.hasMatchedOption("--core")) {
        terminal.print(program.core());
      }
      program.reportWarnings(terminal);
      return ExitCode.SUCCESS;
    } catch (Failure failure) {
      return program.report(failure, terminal);
    }
  }

  private static int reportAsJson(Program program, Terminal terminal) {
    try {
      program.load();
      terminal.print(CheckReport.json(program, null));
      return ExitCode.SUCCESS;
    } catch (Failure failure) {
      terminal.print(CheckReport.json(program, failure));
      return ExitCode.of(failure);
    }
  }
}
