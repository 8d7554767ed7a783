package org.tailcast.vm.internal.diagnostics;

import java.util.Locale;

/** Finds the name that an unknown one was probably meant to be. */
public final class SpellingHint {
  /** Comparing takes quadratic time, and nobody types a longer name. */
  private static final int LONGEST_NAME = 64;

  private SpellingHint() {}

  /** The end of a message, such as {@code "; did you mean count?"}; empty if nothing is close. */
  public static String among(String unknown, Iterable<String> known) {
    // A third of the name may be wrong, so a name of two letters only by its case.
    int least = Math.min(unknown.length() / 3, 3) + 1;
    String best = null;
    for (String name : known) {
      if (unknown.length() <= LONGEST_NAME
          && Math.abs(name.length() - unknown.length()) <= least
          && !name.equals(unknown)
          && !name.startsWith("%")) {
        int distance = distance(unknown.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (distance < least || (distance == least && best != null && name.compareTo(best) < 0)) {
          least = distance;
          best = name;
        }
      }
    }
    return best == null ? "" : "; did you mean " + best + "?";
  }

  /** How many characters must be added, removed, replaced or swapped with a neighbour. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
