package org.tailcast.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.runtime.Tier;

/**
 * The usual command line, read without picocli, which takes longer to start than a short program
 * takes to run. Whatever is unusual or wrong is left to picocli, so there is one set of messages.
 */
final class PlainRun implements Options {
  private final Map<String, Object> values = new HashMap<>();
  private String file = "";
  private List<String> words = List.of();

  private PlainRun() {}

  /** Null unless the arguments are {@code run}, a file, and the commonest options, once each. */
  static @Nullable PlainRun parse(String[] arguments) {
    if (arguments.length == 0 || !arguments[0].equals("run")) {
      return null;
    }
    PlainRun run = new PlainRun();
    int next = 1;
    while (next < arguments.length) {
      String word = arguments[next++];
      if (isOperand(word) && run.file.isEmpty()) {
        run.file = word;
        continue;
      }
      if (word.equals(SEPARATOR)) {
        run.words = List.of(arguments).subList(next, arguments.length);
        break;
      }
      Object value = next < arguments.length ? convert(word, arguments[next++]) : null;
      if (value == null || run.values.put(word, value) != null) {
        return null;
      }
    }
    return run.file.isEmpty() ? null : run;
  }

  private static boolean isOperand(String word) {
    return !word.isEmpty() && !word.startsWith("-");
  }

  private static @Nullable Object convert(String option, String text) {
    return switch (option) {
      case "--semantics" -> spelled(text, Semantics.values());
      case "--language" -> Languages.named(text);
      case "--tier" -> spelled(text, Tier.values());
      case "--files" -> spelled(text, FileAccess.values());
      case "--eval" -> isOperand(text) ? text : null;
      default -> null;
    };
  }

  private static @Nullable Object spelled(String text, Object[] choices) {
    for (Object choice : choices) {
      if (choice.toString().equals(text)) {
        return choice;
      }
    }
    return null;
  }

  @Override
  public String file() {
    return file;
  }

  @Override
  public List<String> words() {
    return words;
  }

  @Override
  public <T> @Nullable T value(String name, Class<T> type) {
    return type.cast(values.get(name));
  }
}
