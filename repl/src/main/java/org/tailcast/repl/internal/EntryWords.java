package org.tailcast.repl.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** Tells JLine whether Enter sends the buffer, and how the word at the cursor may go on. */
final class EntryWords implements Parser, Completer {
  private static final String DELIMITERS = "()[]{}\";'`,";

  private final Language language;
  private final Entries entries;
  private final Supplier<Collection<String>> names;

  EntryWords(Language language, Entries entries, Supplier<Collection<String>> names) {
    this.language = language;
    this.entries = entries;
    this.names = names;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && entries.awaitsMore(line)) {
      throw new EOFError(-1, -1, "the entry goes on");
    }
    String before = line.substring(0, cursor);
    int start = cursor;
    if (before.matches(":\\w*")) {
      start = 0;
    } else if (follows(before, Directive.LOAD) || follows(before, Directive.SEMANTICS)) {
      start = before.indexOf(' ') + 1;
    } else {
      while (start > 0 && isInName(line.charAt(start - 1))) {
        start--;
      }
      start = withNamespace(before, start);
    }
    return new Word(line, cursor, before.substring(start));
  }

  /** Where a name starts if a namespace, which has a capital, and a point come before it. */
  private int withNamespace(String text, int start) {
    if (start == 0 || text.charAt(start - 1) != '.') {
      return start;
    }
    int first = start - 1;
    while (first > 0 && isInName(text.charAt(first - 1))) {
      first--;
    }
    return Character.isUpperCase(text.charAt(first)) ? first : start;
  }

  private static boolean follows(String line, Directive directive) {
    int space = line.indexOf(' ');
    return space > 1 && directive.toString().startsWith(line.substring(0, space));
  }

  private boolean isInName(char next) {
    return Objects.requireNonNull(language.interaction()).is(Interaction.Trait.PARENTHESISED)
        ? !Character.isWhitespace(next) && DELIMITERS.indexOf(next) < 0
        : Character.isLetterOrDigit(next) || next == '_' || next == '\'';
  }

  @Override
  public boolean isEscapeChar(char next) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    Collection<String> choices = names.get();
    if (line.word().startsWith(":")) {
      choices = Directive.spellings();
    } else if (follows(line.line(), Directive.SEMANTICS)) {
      choices = language.semantics().stream().map(Semantics::toString).toList();
    } else if (follows(line.line(), Directive.LOAD)) {
      choices = files(line.word());
    }
    for (String choice : new TreeSet<>(choices)) {
      boolean needsSpace = choice.startsWith(":");
      candidates.add(
          new Candidate(choice, Diagnostic.printable(choice), null, null, null, null, needsSpace));
    }
  }

  /** The folders, and the files of this language, beside a path that has been begun. */
  private List<String> files(String begun) {
    String folder = begun.substring(0, begun.lastIndexOf('/') + 1);
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files
          .map(file -> folder + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
          .filter(name -> name.endsWith("/") || language.claims(name))
          .toList();
    } catch (IOException | IllegalArgumentException unreadable) {
      return List.of();
    }
  }

  /** A buffer of which only the word before the cursor matters. Nothing in it is quoted. */
  private record Word(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
