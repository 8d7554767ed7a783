package org.tailcast.compiler.internal.lang.ldgv;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;

/** A declaration as it is written. */
sealed interface Declaration {
  record TypeName(Token name, Kind kind, TypeSyntax type) implements Declaration {}

  /** The name of an {@code affine} one may be used once at most. */
  record Signature(Token name, boolean affine, TypeSyntax type) implements Declaration {}

  /** The parameters are part of the term, and of the type if a result type is written. */
  record Definition(Token name, @Nullable TypeSyntax type, Term term) implements Declaration {}

  /** {@code A <: B}, or {@code A =: B} if it goes both ways. */
  record Claim(TypeSyntax left, TypeSyntax right, boolean bothWays, Span span)
      implements Declaration {}
}
