package org.tailcast.compiler.internal.lang.tc;

import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** The syntax tree of a pattern. */
sealed interface Pattern {
  String WILDCARD = "_";

  Span span();

  /** A variable, or {@code _}. */
  record Name(String name, Span span) implements Pattern {}

  /** A literal. */
  record Constant(Object value, Span span) implements Pattern {}

  /** {@code (p, q)} or {@code p :: q}. */
  record Pair(Pattern first, Pattern second, Span span) implements Pattern {}

  /** {@code (p : T)}. */
  record Test(Pattern pattern, TypeSyntax type, Span span) implements Pattern {}
}
