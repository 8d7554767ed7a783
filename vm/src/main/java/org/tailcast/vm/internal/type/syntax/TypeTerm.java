package org.tailcast.vm.internal.type.syntax;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.Span;

/** A type as it is written, in the shape of the entries that it will become. */
public sealed interface TypeTerm {
  Span span();

  /** One entry of the pool. */
  record Node(String constructor, List<TypeTerm> parts, Span span) implements TypeTerm {}

  /** A declared type, or the variable of an enclosing {@link Cycle}. */
  record Reference(String name, Span span) implements TypeTerm {}

  /** A type in whose parts a variable stands for the whole. */
  record Cycle(String variable, TypeTerm body, Span span) implements TypeTerm {}
}
