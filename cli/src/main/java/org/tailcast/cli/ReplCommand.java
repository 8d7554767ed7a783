package org.tailcast.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.repl.internal.Repl;
import org.tailcast.repl.internal.Surroundings;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast repl}. */
final class ReplCommand implements Command {
  private static final String DEFAULT_LANGUAGE = "tc";

  @Override
  public CommandSpec describe() {
    CommandSpec spec =
        Command.named(
                "repl",
                "Enter definitions and expressions one at a time.",
                "tailcast repl --language grift")
            .addPositional(
                PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .type(String.class)
                    .paramLabel("FILE")
                    .description("A source file to load first.")
                    .build())
            .addOption(
                LanguageOptions.language(
                    "By default that of the file, or else " + DEFAULT_LANGUAGE + ".",
                    language -> language.interaction() != null))
            .addOption(LanguageOptions.semantics("What casts mean.", Language::semantics))
            .addOption(Command.choice("--tier", "Where code runs.", Tier.class, Tier.values()));
    return LimitOptions.addTo(spec);
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Options options = Options.of(arguments);
    String file = options.file();
    Language language = options.value("--language", Language.class);
    if (language == null) {
      language = file.isEmpty() ? Languages.named(DEFAULT_LANGUAGE) : Languages.ofFile(file);
    }
    if (language == null) {
      throw new UsageError("cannot tell the language of " + file + ": use --language");
    }
    if (language.interaction() == null) {
      throw new UsageError(language + " has no REPL");
    }
    Semantics semantics =
        LanguageOptions.choose(
            options.value("--semantics", Semantics.class), language, language.semantics());
    Tier tier = Objects.requireNonNullElse(options.value("--tier", Tier.class), Tier.AUTO);
    SourceFile first = file.isEmpty() ? null : readSource(file);
    try {
      return new Repl(
              language,
              semantics,
              Settings.of(tier).withLimits(LimitOptions.read(options)),
              new Streams(terminal))
          .run(first);
    } catch (UncheckedIOException e) {
      throw new StandardOutput.Unwritable(Objects.requireNonNull(e.getCause()));
    }
  }

  private static SourceFile readSource(String name) {
    try {
      return SourceDecoder.decode(name, UserFiles.read(name, InputLimit.SOURCE_BYTES));
    } catch (Rejection tooLarge) {
      throw new UsageError("cannot read " + name + ": " + tooLarge.getMessage());
    }
  }

  private record Streams(Terminal terminal) implements Surroundings {
    @Override
    public InputStream in() {
      return terminal.in();
    }

    @Override
    public OutputStream out() {
      return terminal.out();
    }

    @Override
    public PrintStream err() {
      return terminal.err();
    }

    @Override
    public Environment environment() {
      return FileAccess.REAL.environment(List.of(), terminal.err());
    }

    @Override
    public boolean colour() {
      return terminal.colour();
    }

    @Override
    public boolean isInteractive() {
      return terminal.isInteractive();
    }

    @Override
    public SourceFile read(String name) {
      try {
        return readSource(name);
      } catch (UsageError unreadable) {
        throw new Rejection(String.valueOf(unreadable.getMessage()), null);
      }
    }

    @Override
    public Compilation.Importer importerFor(SourceFile entry) {
      return new ImportedFiles(entry);
    }

    @Override
    public int report(Failure failure, String name) {
      terminal.err().print(Diagnostic.render(failure, name, terminal.colour()));
      return ExitCode.of(failure);
    }
  }
}
