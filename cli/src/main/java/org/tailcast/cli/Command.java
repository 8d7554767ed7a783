package org.tailcast.cli;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * A subcommand. Options are declared through picocli's model: reading them from annotations would
 * double the time that a short run takes.
 */
interface Command {
  CommandSpec describe();

  default void configure(CommandLine commandLine) {}

  /** Returns the exit code, having reported any failure of the program. */
  int execute(ParseResult arguments, Terminal terminal);

  static CommandSpec named(String name, String purpose, String example) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(purpose).footer("%nExample: " + example).sortOptions(false);
    return spec;
  }

  static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }

  /** An option whose value is one of some constants, spelled as they print. */
  static <T> OptionSpec choice(String name, String description, Class<T> type, T[] choices) {
    return among(name, description, choices).type(type).build();
  }

  /** An option whose value is an array of such constants, with commas between them. */
  static <T> OptionSpec choices(String name, String label, String description, T[] choices) {
    return among(name, description, choices)
        .type(choices.getClass())
        .splitRegex(",")
        .paramLabel(label)
        .build();
  }

  private static <T> OptionSpec.Builder among(String name, String description, T[] choices) {
    StringJoiner spellings = new StringJoiner(", ");
    for (T choice : choices) {
      spellings.add(choice.toString());
    }
    CommandLine.ITypeConverter<T> converter =
        text -> {
          for (T choice : choices) {
            if (choice.toString().equals(text)) {
              return choice;
            }
          }
          throw new CommandLine.TypeConversionException(text + " is not one of " + spellings);
        };
    return OptionSpec.builder(name)
        .converters(converter)
        .completionCandidates(List.of(spellings.toString().split(", ", -1)))
        .paramLabel(name.substring(2).toUpperCase(Locale.ROOT))
        .description(description + " One of: " + spellings + ".");
  }
}
