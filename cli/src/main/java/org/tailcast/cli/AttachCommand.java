package org.tailcast.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast attach}. */
final class AttachCommand implements Command {
  @Override
  public CommandSpec describe() {
    return Command.named(
            "attach",
            "Debug a program that runs with --debug-port.",
            "tailcast attach localhost:4711")
        .addPositional(
            PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .type(String.class)
                .paramLabel("[HOST:]PORT")
                .description("Where it listens. A token is read from TAILCAST_DEBUG_TOKEN.")
                .build());
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    return Debugging.attach(arguments.matchedPositionalValue(0, ""), terminal);
  }
}
