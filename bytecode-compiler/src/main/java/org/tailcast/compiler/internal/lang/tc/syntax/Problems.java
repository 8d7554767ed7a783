package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.tailcast.compiler.internal.frontend.Warning;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** The errors and warnings so far. Code that is checked several times is complained of once. */
public final class Problems {
  private static final int FEW = 100;

  /** What some work gave, with the problems that it found, which count only if they are kept. */
  public record Attempt<T>(T result, List<Rejection> errors, List<Warning> warnings) {
    public boolean isClean() {
      return errors.isEmpty();
    }
  }

  private final List<Rejection> errors = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  /** Errors that explain all the others within a span. */
  private final IdentityHashMap<Rejection, Span> causes = new IdentityHashMap<>();

  public Rejection error(String message, Span span) {
    Rejection error = new Rejection(message, span);
    errors.add(error);
    return error;
  }

  /** One that has no position gets {@code otherwise}. */
  public void error(Rejection rejection, Span otherwise) {
    error(
        String.valueOf(rejection.getMessage()),
        Objects.requireNonNullElse(rejection.span(), otherwise));
  }

  /** An error from which any other in the {@code region} follows. */
  public void cause(String message, Span span, Span region) {
    causes.put(error(message, span), region);
  }

  public void warn(String message, Span span) {
    warnings.add(new Warning(message, span));
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  /** Whether it is still worth searching all names for a hint. */
  public boolean areFew() {
    return errors.size() < FEW;
  }

  public <T> Attempt<T> attempt(Supplier<T> work) {
    int errorMark = errors.size();
    int warningMark = warnings.size();
    T result = work.get();
    return new Attempt<>(result, take(errors, errorMark), take(warnings, warningMark));
  }

  private static <T> List<T> take(List<T> all, int from) {
    List<T> recent = all.subList(from, all.size());
    List<T> taken = List.copyOf(recent);
    recent.clear();
    return taken;
  }

  public <T> T keep(Attempt<T> attempt) {
    errors.addAll(attempt.errors());
    warnings.addAll(attempt.warnings());
    return attempt.result();
  }

  public List<Warning> warnings() {
    Map<List<Object>, Warning> distinct = new LinkedHashMap<>();
    for (Warning warning : warnings) {
      distinct.putIfAbsent(place(warning.span()), warning);
    }
    return List.copyOf(distinct.values());
  }

  private static List<Object> place(Span span) {
    return List.of(span.file(), span.start(), span.end());
  }

  /** Throws all the errors, file by file and from the top. */
  public void stopAtErrors() {
    if (errors.isEmpty()) {
      return;
    }
    Map<List<Object>, Rejection> distinct = new LinkedHashMap<>();
    Map<SourceFile, Integer> files = new HashMap<>();
    List<Rejection> found = errors.stream().filter(causes::containsKey).limit(FEW).toList();
    for (Rejection error : errors) {
      if (causes.containsKey(error) || found.stream().noneMatch(cause -> explains(cause, error))) {
        files.putIfAbsent(spanOf(error).file(), files.size());
        distinct.putIfAbsent(place(spanOf(error)), error);
      }
    }
    List<Rejection> sorted = new ArrayList<>(distinct.values());
    sorted.sort(
        Comparator.<Rejection>comparingInt(error -> files.getOrDefault(spanOf(error).file(), 0))
            .thenComparingInt(error -> spanOf(error).start()));
    throw Rejection.all(sorted);
  }

  private boolean explains(Rejection cause, Rejection error) {
    Span region = Objects.requireNonNull(causes.get(cause));
    Span span = spanOf(error);
    return span.file() == region.file()
        && span.start() >= region.start()
        && span.end() <= region.end();
  }

  private static Span spanOf(Rejection error) {
    return Objects.requireNonNull(error.span());
  }
}
