package org.tailcast.repl.internal;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.compiler.internal.frontend.service.Language;

/** Decides where an entry ends. A terminal and a pipe go by the same rules. */
final class Entries {
  private static final String BLOCK_START = ":{";
  private static final String BLOCK_END = ":}";
  private static final Pattern COMMAND = Pattern.compile("\\s*:[a-zA-Z?{}].*");
  private static final Pattern CONTINUATION =
      Pattern.compile("(\\s+\\S|\\||(and|in|then|else|with|of)\\b).*");

  /** A shorter entry is parsed after each line, so that an error ends it at once. */
  private static final int LONG_ENTRY = 32;

  private final Interaction interaction;
  private final Predicate<String> isUnfinished;

  Entries(Language language, Predicate<String> isUnfinished) {
    interaction = Objects.requireNonNull(language.interaction());
    this.isUnfinished = isUnfinished;
  }

  static boolean isCommand(String line) {
    return COMMAND.matcher(line).matches();
  }

  /** The next command or entry, or null at the end of the input. */
  @Nullable String next(Lines lines) {
    String first = lines.next();
    while (first != null && first.isBlank()) {
      first = lines.next();
    }
    if (first == null || isCommand(first)) {
      return (first != null && first.strip().equals(BLOCK_START)) ? block(lines) : first;
    }
    StringBuilder entry = new StringBuilder(first);
    Brackets brackets = null;
    String last = first;
    for (int count = 1; ; count++) {
      brackets = count == LONG_ENTRY ? new Brackets(interaction) : brackets;
      // Parsing after each line would take quadratic time, so it is done each time the entry
      // doubles.
      boolean maySkip =
          brackets != null
              && Integer.bitCount(count) > 1
              && surelyGoesOn(entry, last, brackets, lines);
      if (!maySkip && !goesOn(entry.toString(), lines)) {
        return entry.toString();
      }
      last = Objects.requireNonNull(lines.next());
      entry.append('\n').append(last);
    }
  }

  /** The cases of {@link #goesOn} that need no parser, unless the entry has an error. */
  private boolean surelyGoesOn(StringBuilder entry, String last, Brackets brackets, Lines lines) {
    if (brackets.areOpen(entry)) {
      String line = isGivenUp(entry) ? null : lines.peek();
      return line != null && !isCommand(line);
    }
    String line = (lines.isReady() && !last.isBlank()) ? lines.peek() : null;
    return line != null && continues(last, line, lines);
  }

  private static String block(Lines lines) {
    StringJoiner entry = new StringJoiner("\n");
    String line = lines.next();
    for (; line != null && !line.strip().equals(BLOCK_END); line = lines.next()) {
      entry.add(line);
    }
    return entry.toString();
  }

  private boolean goesOn(String entry, Lines lines) {
    if (isUnfinished.test(entry)) {
      String line = isGivenUp(entry) ? null : lines.peek();
      return line != null && !isCommand(line);
    }
    String line = (lines.isReady() || isOpenEnded(entry)) ? lines.peek() : null;
    return line != null && continues(entry, line, lines);
  }

  /** Whether a line belongs to an entry that is complete without it. */
  private boolean continues(String entry, String line, Lines lines) {
    if (isCommand(line)) {
      return false;
    }
    return interaction.is(Interaction.Trait.PARENTHESISED)
        ? lines.belongTogether()
        : !isTerminated(entry) && CONTINUATION.matcher(line).matches();
  }

  /** Whether Enter at the end of an edited buffer should start another line. */
  boolean awaitsMore(String buffer) {
    List<String> lines = buffer.lines().map(String::strip).toList();
    if (lines.lastIndexOf(BLOCK_START) > lines.lastIndexOf(BLOCK_END)) {
      return true;
    }
    String last = "";
    Lines rest = Lines.of(buffer);
    for (String entry = next(rest); entry != null; entry = next(rest)) {
      last = entry;
    }
    if (isCommand(last) || isGivenUp(buffer) || buffer.stripTrailing().endsWith(BLOCK_END)) {
      return false;
    }
    return isUnfinished.test(last) || (isOpenEnded(last) && !lastLine(buffer).isBlank());
  }

  /** Two blank lines end an entry that would otherwise never end. */
  private static boolean isGivenUp(CharSequence entry) {
    int endings = 0;
    for (int i = entry.length() - 1; i >= 0 && Character.isWhitespace(entry.charAt(i)); i--) {
      endings += entry.charAt(i) == '\n' ? 1 : 0;
    }
    return endings >= 2;
  }

  /** After an indented line, or an arm of a match, there may well come another. */
  private boolean isOpenEnded(String entry) {
    return !interaction.is(Interaction.Trait.PARENTHESISED)
        && entry.contains("\n")
        && !isTerminated(entry)
        && CONTINUATION.matcher(lastLine(entry)).matches();
  }

  private boolean isTerminated(String entry) {
    return interaction.is(Interaction.Trait.TERMINATED) && entry.stripTrailing().endsWith(";");
  }

  private static String lastLine(String text) {
    return text.substring(text.lastIndexOf('\n') + 1);
  }
}
