package org.tailcast.vm.internal.type.set.notation;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** A type whose names have not been looked up. */
public sealed interface TypeSyntax {
  Span span();

  /** The types that are written directly inside this one. */
  default List<TypeSyntax> parts() {
    return List.of();
  }

  /** {@code ?}, a constant or an interval, which need no looking up. */
  record Leaf(GradualType type, Span span) implements TypeSyntax {}

  /** A union, an intersection, a negation, a pair or an arrow. */
  record Compound(GradualType.Form form, List<TypeSyntax> parts, Span span) implements TypeSyntax {}

  /** A built-in type, an alias with its arguments, or what a {@code rec} or an alias binds. */
  record Name(String name, List<TypeSyntax> arguments, Span span) implements TypeSyntax {
    @Override
    public List<TypeSyntax> parts() {
      return arguments;
    }
  }

  /** A record. The fields are in the order of the labels. */
  record Fields(Signature signature, List<TypeSyntax> parts, Span span) implements TypeSyntax {}

  /** A name in lower case. */
  record Variable(String name, Span span) implements TypeSyntax {}

  /** {@code rec variable . body}. */
  record Rec(String variable, TypeSyntax body, Span span) implements TypeSyntax {
    @Override
    public List<TypeSyntax> parts() {
      return List.of(body);
    }
  }
}
