package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** The syntax tree of a pattern. */
public sealed interface Pattern {
  String WILDCARD = "_";

  Span span();

  /** The patterns directly inside this one. */
  default List<Pattern> parts() {
    return List.of();
  }

  default boolean hasVariable() {
    for (Pattern part : parts()) {
      if (part.hasVariable()) {
        return true;
      }
    }
    return false;
  }

  /** A variable, or {@code _}. */
  record Name(String name, Span span) implements Pattern {
    @Override
    public boolean hasVariable() {
      return !name.equals(WILDCARD);
    }
  }

  /** A literal or a range, as the type of what it matches. */
  record Constant(GradualType type, Span span) implements Pattern {}

  /** {@code (p, q)} or {@code p :: q}. */
  record Pair(Pattern first, Pattern second, Span span) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return List.of(first, second);
    }

    @Override
    public boolean hasVariable() {
      return first.hasVariable() || second.hasVariable();
    }
  }

  /** {@code {x = p, y}}. */
  record Fields(List<String> labels, List<Pattern> parts, Span span) implements Pattern {}

  /** {@code (p | q)}. */
  record Either(List<Pattern> parts, Span span) implements Pattern {}

  /** {@code (p : T)}. */
  record Test(Pattern pattern, TypeSyntax type, Span span) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return List.of(pattern);
    }
  }
}
