package org.tailcast.assembler.internal;

import java.io.File;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** The lines of a disassembly, on their way out. */
final class Listing {
  private static final int NOTE_COLUMN = 56;

  private final Consumer<String> out;
  private final IdentityHashMap<SourceFile, String> prefixes = new IdentityHashMap<>();
  private final List<SourceFile> sources;
  private final List<String> sourceNames;
  private @Nullable Span lastQuoted;

  Listing(List<SourceFile> sources, Consumer<String> out) {
    this.sources = sources;
    this.out = out;
    // As in a bytecode file, a source has no folder.
    List<String> stems = sources.stream().map(source -> new File(source.name()).getName()).toList();
    sourceNames = Spelling.distinct(stems);
    for (int i = 0; i < sources.size(); i++) {
      String name = sourceNames.get(i);
      // Without quotes, such a name would be taken for a line.
      if (Character.isDigit(name.charAt(0))) {
        name = Spelling.quoted(stems.get(i)) + name.substring(stems.get(i).length());
      }
      prefixes.put(sources.get(i), i == 0 ? "" : name + ":");
    }
  }

  /** A text with room after it, so that positions and comments line up. */
  static String padded(String text) {
    return text + " ".repeat(Math.max(1, NOTE_COLUMN - text.length()));
  }

  void line(String text) {
    out.accept(text);
  }

  void indented(String text) {
    line("    " + text);
  }

  String position(Span span) {
    int column = span.start() - span.file().lineStart(span.line()) + 1;
    return prefixes.get(span.file())
        + span.line()
        + ":"
        + column
        + "+"
        + (span.end() - span.start());
  }

  void startFunction() {
    lastQuoted = null;
    line("");
  }

  /** Shows the line on which a span starts, unless it was the last to be shown. */
  void quote(Span span) {
    SourceFile file = span.file();
    if (lastQuoted == null || lastQuoted.file() != file || lastQuoted.line() != span.line()) {
      int start = file.lineStart(span.line());
      String text =
          file.text()
              .substring(start, Math.min(file.lineEnd(span.line()), start + Spelling.BRIEF_UNITS));
      line(
          "  ; " + prefixes.get(file) + span.line() + " | " + Spelling.brief(text).stripTrailing());
    }
    lastQuoted = span;
  }

  void declareSources() {
    for (int i = 0; i < sources.size(); i++) {
      SourceFile source = sources.get(i);
      line("");
      line(".source " + sourceNames.get(i));
      for (int row = 1; row <= source.lineCount(); row++) {
        int end = Math.min(source.lineEnd(row) + 1, source.text().length());
        if (source.lineStart(row) < end) {
          indented(Spelling.quoted(source.text().substring(source.lineStart(row), end)));
        }
      }
    }
  }
}
