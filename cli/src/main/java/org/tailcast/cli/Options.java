package org.tailcast.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** What a command line says about a program, whether picocli read it or {@link PlainRun} did. */
interface Options {
  String file();

  /** Null if the option is not given. */
  <T> @Nullable T value(String name, Class<T> type);

  default boolean has(String name) {
    return value(name, Object.class) != null;
  }

  static Options of(ParseResult arguments) {
    return new Options() {
      @Override
      public String file() {
        return arguments.matchedPositionalValue(0, "");
      }

      @Override
      public <T> @Nullable T value(String name, Class<T> type) {
        return type.cast(arguments.matchedOptionValue(name, null));
      }
    };
  }
}
