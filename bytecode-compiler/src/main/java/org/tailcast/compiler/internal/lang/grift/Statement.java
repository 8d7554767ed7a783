package org.tailcast.compiler.internal.lang.grift;

import java.util.List;

/** A part of the top level of a program. */
sealed interface Statement {
  /** {@code (define x e)}. */
  record Definition(Term.Clause clause) implements Statement {}

  /** An unbroken run of function definitions, which may mention each other. */
  record Functions(List<Term.Clause> clauses) implements Statement {}

  /** A name that the host defines. */
  record HostValue(Binder binder) implements Statement {}

  /** An expression, whose value is printed. */
  record Shown(Term term) implements Statement {}
}
