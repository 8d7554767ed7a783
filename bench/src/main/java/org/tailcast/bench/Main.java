package org.tailcast.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point of {@code bench.jar}. */
@Command(
    name = "bench",
    description = "Measures Tailcast. Run it from the root of the repository.",
    subcommands = PeersCommand.class)
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    CommandLine commandLine = new CommandLine(new Main());
    commandLine.setCaseInsensitiveEnumValuesAllowed(true);
    // Everything after "jmh" is for JMH to parse, options included.
    commandLine.addSubcommand(
        new CommandLine(new JmhCommand())
            .setUnmatchedOptionsArePositionalParams(true)
            .setStopAtPositional(true));
    return commandLine;
  }
}
