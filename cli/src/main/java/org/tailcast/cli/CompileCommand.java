package org.tailcast.cli;

import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.diagnostics.Failure;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast compile}. */
final class CompileCommand implements Command {
  @Override
  public CommandSpec describe() {
    CommandSpec spec =
        Command.named(
            "compile",
            "Compile a program to a bytecode file.",
            "tailcast compile examples/sieve.grift -o sieve.gbc");
    return Program.addOptions(spec).addOption(outputOption());
  }

  static OptionSpec outputOption() {
    return OptionSpec.builder("-o", "--output")
        .type(String.class)
        .required(true)
        .paramLabel("OUTPUT")
        .description("The .gbc file to write.")
        .build();
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    return save(new Program(arguments).orFrom(terminal), arguments, terminal);
  }

  /** Writes a program's bytecode to the file that {@link #outputOption} names. */
  static int save(Program program, ParseResult arguments, Terminal terminal) {
    String output = arguments.matchedOptionValue("-o", "");
    try {
      byte[] bytes = ModuleWriter.write(program.load().module());
      OutputFile.write(output, bytes, program.inputs());
      program.reportWarnings(terminal);
      return ExitCode.SUCCESS;
    } catch (Failure failure) {
      return program.report(failure, terminal);
    }
  }
}
