package org.tailcast.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast dap}. */
final class DapCommand implements Command {
  @Override
  public CommandSpec describe() {
    return Command.named(
        "dap",
        "Serve the Debug Adapter Protocol on stdin and stdout, for an editor.",
        "tailcast dap");
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    return Debugging.forEditor(terminal);
  }
}
