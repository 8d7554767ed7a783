package org.tailcast.vm.internal.type.set.notation;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** A type whose names have not been looked up. */
public sealed interface TypeSyntax {
  Span span();

  /** {@code ?}, a constant or an interval, which need no looking up. */
  record Leaf(GradualType type, Span span) implements TypeSyntax {}

  /** A union, an intersection, a negation, a pair or an arrow. */
  record Compound(GradualType.Form form, List<TypeSyntax> parts, Span span) implements TypeSyntax {}

  /** A built-in type, an alias with its arguments, or a variable. */
  record Name(String name, List<TypeSyntax> arguments, Span span) implements TypeSyntax {}

  /** {@code rec variable . body}. */
  record Rec(String variable, TypeSyntax body, Span span) implements TypeSyntax {}
}
