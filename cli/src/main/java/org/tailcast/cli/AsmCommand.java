package org.tailcast.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast asm}. */
final class AsmCommand implements Command {
  @Override
  public CommandSpec describe() {
    return Command.named(
            "asm",
            "Assemble a text into a bytecode file.",
            "tailcast asm examples/assembly/odd-even.gasm -o odd-even.gbc")
        .addPositional(Program.file("The assembly (.gasm); - for standard input."))
        .addOption(CompileCommand.outputOption());
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Program program = new Program(arguments).orFrom(terminal);
    program.readAsAssembly();
    return CompileCommand.save(program, arguments, terminal);
  }
}
