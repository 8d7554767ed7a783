package org.tailcast.cli;

import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.console.Environment;
import picocli.CommandLine.ParseResult;

/** What a command line says about a program, whether picocli read it or {@link PlainRun} did. */
interface Options {
  /** What follows it, after the file, is for the program. */
  String SEPARATOR = "--";

  String file();

  /** The program's own arguments. */
  List<String> words();

  /** Null if the option is not given. */
  <T> @Nullable T value(String name, Class<T> type);

  default boolean has(String name) {
    return value(name, Object.class) != null;
  }

  /** The arguments, the files and the error output of the program. */
  default Environment environment(OutputStream errors) {
    FileAccess access = value("--files", FileAccess.class);
    return (access == null ? FileAccess.REAL : access).environment(words(), errors);
  }

  static Options of(ParseResult arguments) {
    return new Options() {
      @Override
      public String file() {
        return arguments.matchedPositionalValue(0, "");
      }

      @Override
      public List<String> words() {
        List<String> words = List.of(arguments.matchedPositionalValue(1, new String[0]));
        List<String> line = arguments.originalArgs();
        if (!words.isEmpty() && !line.subList(0, line.size() - words.size()).contains(SEPARATOR)) {
          throw new UsageError(
              "unexpected '" + words.get(0) + "'; the program's own arguments go after --");
        }
        return words;
      }

      @Override
      public <T> @Nullable T value(String name, Class<T> type) {
        return type.cast(arguments.matchedOptionValue(name, null));
      }
    };
  }
}
