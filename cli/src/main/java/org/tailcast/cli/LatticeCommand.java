package org.tailcast.cli;

import java.util.List;
import org.tailcast.compiler.internal.frontend.service.Language;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast lattice}. Every command loads this class, so it holds only the options. */
final class LatticeCommand implements Command {
  @Override
  public CommandSpec describe() {

    return Command.named(
            "lattice",
            "Time less precisely typed variants of a program, and check that they agree.",
            "tailcast lattice examples/sieve.grift --html sieve.html")
        .addPositional(
            PositionalParamSpec.builder()
                .arity("1..*")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel("FILE")
                .description(
                    "A source file, or - for standard input, and after -- its arguments; with --merge, the JSON of each part.")
                .build())
        .addOption(
            LanguageOptions.language(
                "The language, if the extension does not say.", LatticeCommand::varies))
        .addOption(
            LanguageOptions.semantics(
                "What casts mean.",
                language -> varies(language) ? language.semantics() : List.of()))
        .addOption(option("--samples", int.class, "N", "The most variants. The default is 50."))
        .addOption(option("--seed", long.class, "N", "Chooses the sample. The default is 1."))
        .addOption(option("--repeat", int.class, "N", "Run each N times and keep the least time."))
        .addOption(
            option(
                "--timeout", double.class, "SECONDS", "When to cut a run off. The default is 60."))
        .addOption(option("--shard", String.class, "I/N", "Run only part I of N."))
        .addOption(option("--keep", String.class, "DIR", "Save the variants' sources."))
        .addOption(Command.flag("--merge", "Join parts that --shard and --json wrote."))
        .addOption(Command.flag("--json", "Write the report as JSON."))
        .addOption(option("--html", String.class, "FILE", "Also write a page with plots."))
        .addOption(option("--svg", String.class, "FILE", "Also write the plots alone."));
  }

  static boolean varies(Language language) {
    return language.annotations() != null;
  }

  private static OptionSpec option(String name, Class<?> type, String label, String description) {
    return OptionSpec.builder(name).type(type).paramLabel(label).description(description).build();
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    return new LatticeRequest(arguments, terminal).execute();
  }
}
