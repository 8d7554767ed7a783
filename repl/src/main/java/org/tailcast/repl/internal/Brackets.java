package org.tailcast.repl.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;

/** Follows a growing entry, to tell without parsing it that it cannot be finished yet. */
final class Brackets {
  private static final String STRING = "\"(?:\\\\.|[^\"\\\\])*+(?:\"|\\z)";
  private static final String ARROW_OR_WORD = "->|=>|[\\p{L}\\p{N}_]+";
  private static final Set<String> NEEDS_MORE =
      Set.of(",", ":", "=", "+", "-", "/", "^", "&", "|", "->", "=>", "in", "then", "else");

  private final Pattern tokens;
  private final Set<String> needsMore = new HashSet<>(NEEDS_MORE);
  private final boolean hasOperators;
  private int scanned;
  private int depth;
  private String last = "";

  Brackets(Interaction interaction) {
    tokens =
        Pattern.compile(
            "(?<unread>" + interaction.unread() + ")|" + STRING + "|" + ARROW_OR_WORD + "|\\S",
            Pattern.DOTALL);
    hasOperators = !interaction.is(Interaction.Trait.PARENTHESISED);
    if (!interaction.is(Interaction.Trait.TERMINATED)) {
      needsMore.add(";");
    }
  }

  /** Whether it is in a bracket, a string or a comment, or ends with an operator. */
  boolean areOpen(CharSequence entry) {
    // With the line ending, only a string or a comment that is not closed reaches the end.
    String text = entry.subSequence(scanned, entry.length()) + "\n";
    Matcher token = tokens.matcher(text);
    while (token.find()) {
      if (token.end() == text.length()) {
        scanned += token.start();
        return true;
      }
      String word = token.group();
      if (token.group("unread") == null || word.startsWith("'")) {
        depth += word.length() > 1 ? 0 : "([{".contains(word) ? 1 : ")]}".contains(word) ? -1 : 0;
        last = word;
      }
    }
    scanned = entry.length();
    return depth > 0 || (hasOperators && needsMore.contains(last));
  }
}
