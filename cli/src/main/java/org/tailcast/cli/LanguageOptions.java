package org.tailcast.cli;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** {@code --language} and {@code --semantics}, for a command that needs some capability. */
final class LanguageOptions {
  private LanguageOptions() {}

  /** The class path is searched only for help, for an error, or for a language from outside. */
  static OptionSpec language(String description, Predicate<Language> isOffered) {
    CommandLine.ITypeConverter<Language> converter =
        text -> {
          Language language = Languages.named(text);
          if (language == null || !isOffered.test(language)) {
            throw new CommandLine.TypeConversionException(
                text + " is not one of " + String.join(", ", names(isOffered)));
          }
          return language;
        };
    return OptionSpec.builder("--language")
        .type(Language.class)
        .converters(converter)
        .completionCandidates(() -> names(isOffered).iterator())
        .paramLabel("LANGUAGE")
        .description(description + " One of: ${COMPLETION-CANDIDATES}.")
        .build();
  }

  /** Offers the semantics that a command has for any language. */
  static OptionSpec semantics(String description, Function<Language, List<Semantics>> offered) {
    Iterable<String> names =
        () ->
            Languages.all().stream()
                .flatMap(language -> offered.apply(language).stream())
                .distinct()
                .map(Semantics::toString)
                .iterator();
    CommandLine.ITypeConverter<Semantics> converter =
        text -> {
          Semantics semantics = Semantics.spelled(text);
          if (Languages.all().stream()
              .flatMap(language -> offered.apply(language).stream())
              .noneMatch(each -> each == semantics)) {
            throw new CommandLine.TypeConversionException(
                text + " is not one of " + String.join(", ", names));
          }
          return semantics;
        };
    return OptionSpec.builder("--semantics")
        .type(Semantics.class)
        .converters(converter)
        .completionCandidates(names)
        .paramLabel("SEMANTICS")
        .description(description + " One of: ${COMPLETION-CANDIDATES}.")
        .build();
  }

  static List<String> names(Predicate<Language> isOffered) {
    return Languages.all().stream().filter(isOffered).map(Language::toString).toList();
  }

  static List<String> extensions(Predicate<Language> isOffered) {
    return Languages.all().stream()
        .filter(isOffered)
        .flatMap(language -> language.extensions().stream())
        .distinct()
        .toList();
  }

  /** The semantics that was asked for, or else the first that is offered. */
  static Semantics choose(@Nullable Semantics wanted, Language language, List<Semantics> offered) {
    if (wanted != null && !offered.contains(wanted)) {
      throw new UsageError(
          "--semantics " + wanted + " is not for " + language + ", which has " + offered);
    }
    return wanted != null ? wanted : offered.get(0);
  }
}
