package org.tailcast.compiler.internal.lang.tc;

import org.tailcast.vm.internal.diagnostics.Span;

/** A part of the top level of a file. */
sealed interface Definition {
  /** {@code type}. */
  record Alias(Aliases.Definition alias) implements Definition {}

  /** {@code let}. */
  record Values(Term.Group group, Span span) implements Definition {}

  /** {@code import}. */
  record Import(String path, Span span) implements Definition {}
}
