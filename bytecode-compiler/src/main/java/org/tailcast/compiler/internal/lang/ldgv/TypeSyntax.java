package org.tailcast.compiler.internal.lang.ldgv;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;

/** A type as it is written. */
sealed interface TypeSyntax {
  /** One that has no parts and mentions no name. */
  record Constant(Type type) implements TypeSyntax {}

  record Name(Token name) implements TypeSyntax {}

  record Dependent(Type.Form form, @Nullable Token binder, TypeSyntax first, TypeSyntax second)
      implements TypeSyntax {}

  record Case(Term header, Map<String, TypeSyntax> branches) implements TypeSyntax {}

  record NatRec(Term index, TypeSyntax zero, Token previous, TypeSyntax successor)
      implements TypeSyntax {}

  /** The type of an equation between terms, which has no kind. */
  record Equation(Span span) implements TypeSyntax {}
}
