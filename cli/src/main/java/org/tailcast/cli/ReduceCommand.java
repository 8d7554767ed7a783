package org.tailcast.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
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
                .description("A source file with one expression; - for standard input.")
                .build())
        .addOption(
            LanguageOptions.language(
                "The language, if the extension does not say.", ReduceCommand::reduces))
        .addOption(
            LanguageOptions.semantics(
                "The calculus; the first is the default.", ReduceCommand::calculi))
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

    try {
      String operand = Options.of(arguments).file();
      byte[] bytes = UserFiles.readOperand(operand, terminal.in(), InputLimit.SOURCE_BYTES);
      Language language =
          language(arguments.matchedOptionValue("--language", null), program.name(), bytes);
      Semantics semantics =
          LanguageOptions.choose(
              arguments.matchedOptionValue("--semantics", null), language, calculi(language));
      Language.Reduction reduction = Objects.requireNonNull(language.reduction());
      SourceFile source = SourceDecoder.decode(program.name(), bytes);
      Consumer<String> lines = line -> terminal.print(line + "\n");
      lines.accept(LargeStack.call(() -> reduction.reduce(source, semantics, maximumSteps, lines)));
      return ExitCode.SUCCESS;
    } catch (Failure failure) {
      return program.report(failure, terminal);
    }
  }

  private static boolean reduces(Language language) {
    return language.reduction() != null;
  }

  private static List<Semantics> calculi(Language language) {
    Language.Reduction reduction = language.reduction();
    return reduction == null ? List.of() : reduction.semantics();
  }

  private static Language language(@Nullable Language given, String name, byte[] bytes) {
    String offered = String.join(" or ", LanguageOptions.names(ReduceCommand::reduces));
    if (ModuleReader.hasMagic(bytes)
        || (given == null && name.toLowerCase(Locale.ROOT).endsWith(".gbc"))) {
      throw new Rejection("reduce takes " + offered + " source, not bytecode", null);
    }
    Language language = given != null ? given : Languages.ofFile(name);
    if (language == null) {
      throw new UsageError(
          "cannot tell the language of "
              + name
              + ": use --language "
              + offered
              + ", or "
              + String.join(" or ", LanguageOptions.extensions(ReduceCommand::reduces)));
    }
    if (!reduces(language)) {
      throw new Rejection("reduce takes " + offered + " source, not " + language, null);
    }
    return language;
  }
}
