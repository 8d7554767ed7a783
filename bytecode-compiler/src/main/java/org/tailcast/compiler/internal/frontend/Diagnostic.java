package org.tailcast.compiler.internal.frontend;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Note;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** Writes a failure for people: position and message, the source with its span marked, notes. */
public final class Diagnostic {
  private static final int TAB_WIDTH = 4;

  /** How much of a very long line is shown on each side of the position. */
  private static final int CONTEXT = 100;

  private static final String BOLD = "\u001b[1m";
  private static final String RED = "\u001b[1;31m";
  private static final String PLAIN = "\u001b[0m";

  private final StringBuilder text = new StringBuilder();
  private final boolean colour;

  private Diagnostic(boolean colour) {
    this.colour = colour;
  }

  /** A failure with no position is reported against {@code file}. */
  public static String render(Failure failure, String file, boolean colour) {
    Diagnostic diagnostic = new Diagnostic(colour);
    diagnostic.report(failure, file);
    if (failure instanceof Rejection rejection) {
      rejection.others().forEach(other -> diagnostic.report(other, file));
    }
    if (failure instanceof Blame blame && !blame.label().written()) {
      diagnostic.line("", "note: the failed cast is on " + blame.label().text());
    }
    diagnostic.callStack(failure);
    return diagnostic.text.toString();
  }

  public static String render(Warning warning, boolean colour) {
    Diagnostic diagnostic = new Diagnostic(colour);
    diagnostic.line(BOLD, warning.span() + ": warning: " + warning.message());
    diagnostic.excerpt(warning.span());
    return diagnostic.text.toString();
  }

  /** Spells out what a terminal would act on, or what would hide, so that text stays text. */
  public static String printable(String raw) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < raw.length(); i++) {
      char next = raw.charAt(i);
      int kind = Character.getType(next);
      if (next == '\n') {
        safe.append("\\n");
      } else if (kind == Character.CONTROL
          || kind == Character.FORMAT
          || kind == Character.LINE_SEPARATOR
          || kind == Character.PARAGRAPH_SEPARATOR) {
        safe.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(next));
      } else {
        safe.append(next);
      }
    }
    return safe.toString();
  }

  private void report(Failure failure, String file) {
    Span span = failure.span();
    line(BOLD, (span == null ? file : span) + ": " + failure.getMessage());
    if (span != null) {
      excerpt(span);
    }
    for (Note note : notesOn(failure)) {
      line("", written(note));
      Span place = note.span();
      if (place != null) {
        excerpt(place);
      }
    }
  }

  /** What follows the source of an error. */
  public static List<Note> notesOn(Failure failure) {
    Span span = failure.span();
    List<Note> notes = new ArrayList<>(failure.notes());
    String pasted = (span != null && failure instanceof Rejection) ? Lookalikes.noteOn(span) : null;
    if (pasted != null) {
      notes.add(0, new Note(pasted, null));
    }
    return notes;
  }

  public static String written(Note note) {
    return (note.span() == null ? "" : note.span() + ": ") + "note: " + note.message();
  }

  private void excerpt(Span span) {
    SourceFile file = span.file();
    int lineStart = file.lineStart(span.line());
    int lineEnd = file.lineEnd(span.line());
    int from = Math.max(lineStart, span.start() - CONTEXT);
    int to = Math.min(lineEnd, span.start() + CONTEXT);
    int markEnd = Math.min(span.end(), to);
    String before = (from > lineStart ? "..." : "") + shown(file, from, span.start());
    String marked = shown(file, span.start(), markEnd);
    String after = shown(file, markEnd, to) + (to < lineEnd ? "..." : "");
    String number = Integer.toString(span.line());
    line("", "  " + number + " | " + before + marked + after);
    text.append(" ".repeat(number.length() + 3))
        .append("| ")
        .append(" ".repeat(DisplayWidth.of(before)));
    line(RED, "^".repeat(Math.max(1, DisplayWidth.of(marked))));
  }

  private static String shown(SourceFile file, int from, int to) {
    return printable(file.text().substring(from, to).replace("\t", " ".repeat(TAB_WIDTH)));
  }

  private void callStack(Failure failure) {
    List<CallSite> sites = failure.callStack();
    if (sites.isEmpty() || (sites.size() == 1 && sites.get(0).span().equals(failure.span()))) {
      return;
    }
    line("", failure instanceof Blame ? "note: the check was reached" : "note: this was reached");
    for (CallSite site : sites) {
      line("", "  in " + site.function() + " at " + site.span());
    }
  }

  private void line(String style, String content) {
    boolean styled = colour && !style.isEmpty();
    text.append(styled ? style : "").append(printable(content)).append(styled ? PLAIN : "");
    text.append('\n');
  }
}
