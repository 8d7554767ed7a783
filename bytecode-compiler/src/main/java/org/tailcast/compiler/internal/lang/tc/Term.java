package org.tailcast.compiler.internal.lang.tc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** The syntax tree of an expression. Lists and longer tuples are already pairs. */
sealed interface Term {
  Span span();

  /** A literal. */
  record Constant(Object value, Span span) implements Term {}

  /** A variable or a built-in. */
  record Name(String name, Span span) implements Term {}

  /** {@code (a, b)} or {@code a :: b}. */
  record Pair(Term first, Term second, Span span) implements Term {}

  /** {@code (e : T)}, or a body with its result annotation; {@code place} says which. */
  record Ascription(Term value, TypeSyntax type, String place, Span span) implements Term {}

  /** {@code f a}. */
  record Application(Term function, Term argument, Span span) implements Term {}

  /** Arithmetic, a comparison, {@code ^}, {@code &&} or {@code ||}. */
  record Binary(String operator, Term left, Term right, Span span) implements Term {}

  /** {@code - e}. */
  record Negation(Term operand, Span span) implements Term {}

  /** {@code not e}. */
  record Not(Term operand, Span span) implements Term {}

  /** {@code e is T}. */
  record Is(Term subject, TypeSyntax type, Span span) implements Term {}

  /** {@code a; b}. */
  record Sequence(Term first, Term second, Span span) implements Term {}

  /** A function of one parameter, which may be {@code _}. */
  record Fun(String name, String parameter, @Nullable TypeSyntax annotation, Term body, Span span)
      implements Term {}

  /** {@code pattern [: T] = e}. */
  record Bind(Pattern pattern, @Nullable TypeSyntax annotation, Term value) {}

  /** {@code let [rec] bind and bind ...}. */
  record Group(boolean isRecursive, List<Bind> binds) {}

  /** {@code let ... in e}. */
  record Let(Group group, Term body, Span span) implements Term {}

  /** {@code if}. */
  record If(Term test, Term consequent, Term alternative, Span span) implements Term {}

  /** {@code | pattern -> e}. */
  record Arm(Pattern pattern, Term body) {}

  /** {@code match}. */
  record Match(Term subject, List<Arm> arms, Span span) implements Term {}
}
