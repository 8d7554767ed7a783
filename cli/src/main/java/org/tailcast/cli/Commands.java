package org.tailcast.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses a command line and runs the subcommand that it names. */
final class Commands {
  private Commands() {}

  static int execute(String[] arguments, Terminal terminal) {
    try {
      String[] line = Scripts.withSeparator(arguments);
      PlainRun run = PlainRun.parse(line);
      int exitCode = run != null ? RunCommand.run(run, terminal) : dispatch(line, terminal);
      // A write may have failed on another thread, or be waiting in the buffer.
      terminal.flush();
      return exitCode;
    } catch (StandardOutput.Closed e) {
      return ExitCode.SUCCESS;
    } catch (ParameterException e) {
      complain(String.valueOf(e.getMessage()), terminal);
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      terminal.err().println("Try '" + command + " --help'.");
      return ExitCode.USAGE;
    } catch (UsageError | StandardOutput.Unwritable e) {
      complain(String.valueOf(e.getMessage()), terminal);
      return ExitCode.USAGE;
    } catch (ServiceConfigurationError e) {
      complain("cannot load a language: " + e.getMessage(), terminal);
      return ExitCode.USAGE;
    } catch (OutOfMemoryError e) {
      complain("out of memory: the heap is full (JAVA_OPTS=-Xmx... sets its size)", terminal);
      return ExitCode.LIMIT;
    } catch (RuntimeException | Error bug) {
      complain("this is a bug in Tailcast; please report it with the program", terminal);
      bug.printStackTrace(terminal.err());
      return ExitCode.BUG;
    }
  }

  private static void complain(String message, Terminal terminal) {
    terminal.err().println("tailcast: " + Diagnostic.printable(message));
  }

  /** Describes the whole command, and puts each subcommand in a table under its name. */
  static CommandLine describe(Map<String, Command> commands) {
    // Picocli would load a hundred classes for kinds of option that no command has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandSpec root =
        Command.named(
            "tailcast",
            "A virtual machine for gradually typed languages.",
            "tailcast run examples/sieve.grift");
    root.addOption(helpOption());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    for (Command command :
        List.of(
            new RunCommand(),
            new CheckCommand(),
            new CompileCommand(),
            new AsmCommand(),
            new DisasmCommand(),
            new CompareCommand(),
            new ReduceCommand(),
            new LatticeCommand(),
            new SubtypeCommand(),
            new ReplCommand(),
            new DebugCommand(),
            new AttachCommand(),
            new DapCommand())) {
      CommandSpec spec = command.describe().addOption(helpOption());
      commands.put(spec.name(), command);
      CommandLine subcommand = new CommandLine(spec);
      command.configure(subcommand);
      root.addSubcommand(spec.name(), subcommand);
    }
    return new CommandLine(root).setExpandAtFiles(false);
  }

  private static int dispatch(String[] arguments, Terminal terminal) {
    Map<String, Command> commands = new HashMap<>();
    ParseResult parsed = describe(commands).parseArgs(arguments);
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      return print(
          "tailcast " + Main.class.getPackage().getImplementationVersion() + "\n", terminal);
    }
    if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      return print(usage(chosen), terminal);
    }
    Command command = commands.get(chosen.commandSpec().name());
    if (command == null) {
      terminal.err().print(usage(parsed));
      return ExitCode.USAGE;
    }
    return command.execute(chosen, terminal);
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static String usage(ParseResult command) {
    return command.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static int print(String text, Terminal terminal) {
    terminal.print(text);
    return ExitCode.SUCCESS;
  }
}
