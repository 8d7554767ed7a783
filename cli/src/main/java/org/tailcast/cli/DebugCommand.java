package org.tailcast.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast debug}. */
final class DebugCommand implements Command {
  @Override
  public CommandSpec describe() {
    CommandSpec spec =
        Command.named(
            "debug",
            "Debug a program, in the terminal or in a browser.",
            "tailcast debug examples/pay.grift --web");
    return Program.addOptions(spec)
        .addPositional(Program.words())
        .addOption(Program.filesOption())
        .addOption(
            OptionSpec.builder("--input")
                .type(String.class)
                .paramLabel("FILE")
                .description("What the program reads.")
                .build())
        .addOption(Command.flag("--web", "Serve a page on loopback, and print its address."))
        .addOption(
            OptionSpec.builder("--port")
                .type(int.class)
                .paramLabel("PORT")
                .description("The port of the page; by default any that is free.")
                .build());
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Options options = Options.of(arguments);
    if (options.has("--web")) {
      return Debugging.inBrowser(options, terminal);
    }
    if (options.has("--port")) {
      throw new UsageError("--port is that of the page, so it needs --web");
    }
    return Debugging.inTerminal(options, terminal);
  }
}
