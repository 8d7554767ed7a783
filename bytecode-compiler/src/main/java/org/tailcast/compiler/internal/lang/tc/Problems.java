package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tailcast.compiler.internal.frontend.Warning;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** The errors and warnings so far. Code that is checked several times is complained of once. */
final class Problems {
  private static final int FEW = 100;

  private final Map<List<Object>, Rejection> errors = new LinkedHashMap<>();
  private final Map<List<Object>, Warning> warnings = new LinkedHashMap<>();
  private final List<SourceFile> files = new ArrayList<>();

  void error(String message, Span span) {
    if (!files.contains(span.file())) {
      files.add(span.file());
    }
    errors.putIfAbsent(place(span), new Rejection(message, span));
  }

  /** One that has no position gets {@code otherwise}. */
  void error(Rejection rejection, Span otherwise) {
    error(
        String.valueOf(rejection.getMessage()),
        Objects.requireNonNullElse(rejection.span(), otherwise));
  }

  /** Whether it is still worth searching all names for a hint. */
  boolean areFew() {
    return errors.size() < FEW;
  }

  boolean hasErrorWithin(Span span) {
    return errors.values().stream()
        .map(Rejection::span)
        .anyMatch(
            error ->
                error != null
                    && error.file() == span.file()
                    && error.start() >= span.start()
                    && error.end() <= span.end());
  }

  void warn(String message, Span span) {
    warnings.putIfAbsent(place(span), new Warning(message, span));
  }

  private static List<Object> place(Span span) {
    return List.of(span.file(), span.start(), span.end());
  }

  List<Warning> warnings() {
    return List.copyOf(warnings.values());
  }

  void stopAtErrors() {
    if (!errors.isEmpty()) {
      List<Rejection> sorted = new ArrayList<>(errors.values());
      sorted.sort(
          Comparator.comparing(
              error -> Objects.requireNonNull(error.span()),
              Comparator.<Span>comparingInt(span -> files.indexOf(span.file()))
                  .thenComparingInt(Span::start)));
      throw Rejection.all(sorted);
    }
  }
}
