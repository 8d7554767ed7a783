package org.tailcast.compiler.internal.frontend.lattice;

import java.util.Comparator;
import java.util.List;

/** Puts a text for the characters from {@code start} up to, but without, {@code end}. */
public record Edit(int start, int end, String text) {
  /** Edits must not overlap. Insertions at one place keep their order. */
  public static String apply(List<Edit> edits, String original) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
      result.append(original, copied, edit.start).append(edit.text);
      copied = edit.end;
    }
    return result.append(original, copied, original.length()).toString();
  }
}
