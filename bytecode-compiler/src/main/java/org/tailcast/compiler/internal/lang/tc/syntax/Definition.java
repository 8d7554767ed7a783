package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** A part of the top level of a file. */
public sealed interface Definition {
  /** {@code type name(parameters) = body}. A body with a syntax error is null. */
  record Alias(String name, List<String> parameters, @Nullable TypeSyntax body, Span span)
      implements Definition {}

  /** {@code let}. */
  record Values(Term.Group group, Span span) implements Definition {}

  /** {@code import}, perhaps {@code as} a module's name. */
  record Import(String path, @Nullable String module, Span span) implements Definition {}

  /** {@code export}. */
  record Export(List<Token> names) implements Definition {}

  /** Text with a syntax error, and the names that it may have been meant to define. */
  record Invalid(List<Token> names) implements Definition {}
}
