package org.tailcast.cli;

import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The man page, in roff, from the model that also gives {@code --help}. */
final class ManPage {
  private static final String CLOSING =
      """
      .SH EXIT STATUS
      .IP 0
      The program ran to its end.
      .IP 1
      A run-time error other than blame.
      .IP 2
      Bad usage, or a file that cannot be read or written.
      .IP 3
      The program is rejected.
      .IP 4
      Blame.
      .IP 5
      A limit was reached.
      .IP 70
      A bug in Tailcast.
      .SH ENVIRONMENT
      .IP JAVA_HOME
      The Java to use, in place of the one on PATH.
      .IP JAVA_OPTS
      Options for it, such as \\-Xmx4g.
      .IP NO_COLOR
      Switches colour off.
      """;

  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of(CommandSpec root) {
    ManPage writer = new ManPage();
    writer.page.append(".TH TAILCAST 1\n.SH NAME\ntailcast \\- ");
    writer.text(root.usageMessage().description());
    writer.page.append(
        ".SH SYNOPSIS\n.B tailcast\n.I COMMAND\n[OPTIONS] [ARGUMENTS]\n.SH OPTIONS\n");
    writer.arguments(root);
    writer.page.append(".SH COMMANDS\n");
    root.subcommands().values().forEach(command -> writer.command(command.getCommandSpec()));
    return writer.page + CLOSING;
  }

  private void command(CommandSpec command) {
    page.append(".SS ").append(command.name()).append('\n');
    text(new Help(command, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0).replace("%", "%%"));
    page.append(".PP\n");
    text(command.usageMessage().description());
    arguments(command);
    page.append(".PP\n");
    text(command.usageMessage().footer());
  }

  private void arguments(CommandSpec command) {
    for (ArgSpec argument : command.args()) {
      if (!argument.hidden()) {
        page.append(".TP\n.B ");
        text(heading(argument));
        text(argument.description());
      }
    }
  }

  private static String heading(ArgSpec argument) {
    if (!(argument instanceof OptionSpec option)) {
      return argument.paramLabel();
    }
    String names = String.join(", ", option.names());
    return option.arity().max() == 0 ? names : names + " " + option.paramLabel();
  }

  /** Picocli's texts are formats. A line of roff that starts with a point would be a request. */
  private void text(String... lines) {
    String joined = String.join(" ", lines).replace("%n", " ").replace("%%", "%");
    String escaped =
        joined.strip().replaceAll("\\s+", " ").replace("\\", "\\e").replace("-", "\\-");
    page.append(escaped.matches("[.'].*") ? "\\&" : "").append(escaped).append('\n');
  }
}
