package org.tailcast.vm.internal.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The program is refused before it runs: bad syntax, bad types or malformed bytecode. */
public final class Rejection extends Failure {
  private static final long serialVersionUID = 1L;

  private static final String MALFORMED = "malformed bytecode: ";

  private final transient List<Rejection> others;

  public Rejection(String message, @Nullable Span span) {
    this(message, span, List.of());
  }

  private Rejection(String message, @Nullable Span span, List<Rejection> others) {
    super(message, span);
    this.others = List.copyOf(others);
  }

  public static Rejection malformed(String reason) {
    return new Rejection(MALFORMED + reason, null);
  }

  /** The first of several errors, which carries the rest. */
  public static Rejection all(List<Rejection> errors) {
    Rejection first = errors.get(0);
    Rejection all =
        new Rejection(
            String.valueOf(first.getMessage()), first.span(), errors.subList(1, errors.size()));
    first.notes().forEach(all::addNote);
    return all;
  }

  public List<Rejection> others() {
    return others;
  }

  /** The message, without the words that {@link #malformed} adds. */
  public String reason() {
    String message = String.valueOf(getMessage());
    return message.startsWith(MALFORMED) ? message.substring(MALFORMED.length()) : message;
  }
}
