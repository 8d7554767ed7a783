package org.tailcast.cli;

import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Diagnostic;

/** JSON for the reports that are too small to be worth loading a library. */
final class Json {
  private Json() {}

  /** What is printable uses only escapes that JSON has too. */
  static String quote(@Nullable String text) {
    return text == null
        ? "null"
        : '"' + Diagnostic.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
