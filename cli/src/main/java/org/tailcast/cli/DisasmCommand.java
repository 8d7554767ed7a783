package org.tailcast.cli;

import org.tailcast.assembler.internal.Disassembler;
import org.tailcast.vm.internal.diagnostics.Failure;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast disasm}. */
final class DisasmCommand implements Command {
  private static final int CHUNK_LENGTH = 1 << 16;

  @Override
  public CommandSpec describe() {
    return Program.addOptions(
        Command.named(
            "disasm",
            "List the bytecode of a program as assembly, on stdout.",
            "tailcast disasm odd-even.gbc"));
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Program program = new Program(arguments).orFrom(terminal);
    StringBuilder chunk = new StringBuilder();
    try {
      Disassembler.list(
          program.load(),
          line -> {
            if (chunk.append(line).append('\n').length() > CHUNK_LENGTH) {
              terminal.print(chunk.toString());
              chunk.setLength(0);
            }
          });
      terminal.print(chunk.toString());
      program.reportWarnings(terminal);
      return ExitCode.SUCCESS;
    } catch (Failure failure) {
      return program.report(failure, terminal);
    }
  }
}
