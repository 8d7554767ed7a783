package org.tailcast.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.tailcast.compiler.internal.Language;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.compiler.internal.lang.grift.Fragment;
import org.tailcast.compiler.internal.lang.grift.reduce.Calculus;
import org.tailcast.compiler.internal.lang.grift.reduce.Stepper;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast reduce}. */
final class ReduceCommand implements Command {
  private static final long DEFAULT_STEPS = 10_000;

  @Override
  public CommandSpec describe() {
    return Command.named(
            "reduce",
            "Show each step of a term in the calculi of Ye and Oliveira.",
            "tailcast reduce examples/grift/reduce.grift")
        .addPositional(
            PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .type(String.class)
                .paramLabel("FILE")
                .description("A Grift file with one expression.")
                .build())
        .addOption(
            Command.choice(
                "--language",
                "The language, if the extension does not say.",
                Language.class,
                new Language[] {Language.GRIFT}))
        .addOption(
            Command.choice(
                "--semantics",
                "The calculus; the first is the default.",
                Semantics.class,
                new Semantics[] {Semantics.TDOS_LAZY, Semantics.TDOS_EAGER}))
        .addOption(
            OptionSpec.builder("--max-steps")
                .type(long.class)
                .paramLabel("N")
                .description("Stop after this many steps; by default " + DEFAULT_STEPS + ".")
                .build());
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Program program = new Program(arguments);
    long maximumSteps = arguments.matchedOptionValue("--max-steps", DEFAULT_STEPS);
    if (maximumSteps < 0) {
      throw new UsageError("--max-steps cannot be negative");
    }
    Semantics semantics = arguments.matchedOptionValue("--semantics", Semantics.TDOS_LAZY);
    Calculus calculus = semantics == Semantics.TDOS_LAZY ? Calculus.LAZY : Calculus.EAGER;
    OutputStream out = terminal.out();
    try {
      SourceFile source = source(arguments, terminal);
      print(
          LargeStack.call(
              () ->
                  Stepper.reduce(
                      Fragment.read(source), calculus, maximumSteps, line -> print(line, out))),
          out);
      return ExitCode.SUCCESS;
    } catch (Failure failure) {
      return program.report(failure, terminal);
    }
  }

  private static SourceFile source(ParseResult arguments, Terminal terminal) {
    String operand = Options.of(arguments).file();
    String name = UserFiles.nameOf(operand);
    Language given = arguments.matchedOptionValue("--language", null);
    byte[] bytes = UserFiles.readOperand(operand, terminal.in(), InputLimit.SOURCE_BYTES);
    if (ModuleReader.hasMagic(bytes)
        || (given == null && name.toLowerCase(Locale.ROOT).endsWith(".gbc"))) {
      throw new Rejection("reduce takes Grift source, not bytecode", null);
    }
    Language language = given != null ? given : Language.ofFile(name);
    if (language == null) {
      throw new UsageError(
          "cannot tell the language of " + name + ": use --language grift, or .grift");
    }
    if (language != Language.GRIFT) {
      throw new Rejection("reduce takes Grift source, not " + language, null);
    }
    return SourceDecoder.decode(name, bytes);
  }

  /** Flushes, so that the steps come before a failure and a closed pipe ends the run. */
  private static void print(String line, OutputStream out) {
    try {
      out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new RunError("cannot write the output: " + e.getMessage());
    }
  }
}
