package org.tailcast.vm.internal.value;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The literal notation of characters, which are integers to the machine. */
public final class Characters {
  private static final Map<Long, String> NAMES =
      Map.of(
          0L,
          "nul",
          8L,
          "backspace",
          9L,
          "tab",
          10L,
          "newline",
          11L,
          "vtab",
          12L,
          "page",
          13L,
          "return",
          32L,
          "space",
          127L,
          "rubout");

  private Characters() {}

  public static String literal(long code) {
    String name = NAMES.get(code);
    if (name != null) {
      return "#\\" + name;
    }
    if (code > ' ' && code < 127) {
      return "#\\" + (char) code;
    }
    String digits = Long.toHexString(code).toUpperCase(Locale.ROOT);
    return "#\\u" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  /** The code of the character that {@link #literal} writes under this name, if there is one. */
  public static @Nullable Long named(String name) {
    for (Map.Entry<Long, String> entry : NAMES.entrySet()) {
      if (entry.getValue().equals(name)) {
        return entry.getKey();
      }
    }
    return null;
  }
}
