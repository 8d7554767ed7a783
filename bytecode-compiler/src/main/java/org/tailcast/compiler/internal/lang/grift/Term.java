package org.tailcast.compiler.internal.lang.grift;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/** The syntax tree of an expression, with names resolved and derived forms expanded. */
sealed interface Term {
  Span span();

  /** A constant of a base type. */
  record Constant(Constructor type, long bits, Span span) implements Term {}

  /** A variable. */
  record Name(Binder binder, Span span) implements Term {}

  /** {@code x} or {@code [x : T]}. */
  record Formal(Binder binder, Type type, boolean isAnnotated) {}

  /** Without a declared result, the result has the type of the body. */
  record Lambda(List<Formal> formals, @Nullable Type result, Term body, Span span) implements Term {
    /** Whether it has no annotation at all. */
    boolean isBare() {
      return result == null && formals.stream().noneMatch(Formal::isAnnotated);
    }
  }

  /** {@code (e0 e ...)}. */
  record Application(Term operator, List<Term> operands, Span span) implements Term {}

  /** A primitive on as many operands as it takes. */
  record Operation(Operator operator, List<Term> operands, Span span) implements Term {}

  /** An operation on a box or a vector, with as many operands as it takes. */
  record Access(ContainerOperator operator, List<Term> operands, Span span) implements Term {}

  /** {@code [x e]} or {@code [x : T e]}. */
  record Clause(Binder binder, @Nullable Type annotation, Term value) {}

  /** {@code let}. */
  record Let(List<Clause> clauses, Term body, Span span) implements Term {}

  /** {@code letrec}. */
  record Letrec(List<Clause> clauses, Term body, Span span) implements Term {}

  /** {@code if}, and what {@code cond}, {@code and}, {@code or} and {@code not} expand to. */
  record If(Term test, Term consequent, Term alternative, Span span) implements Term {}

  /** {@code [(n ...) e]}. */
  record Arm(List<Long> constants, Term body) {}

  /** {@code switch}. */
  record Switch(Term selector, List<Arm> arms, Term otherwise, Span span) implements Term {}

  /** {@code begin}, or a body. */
  record Sequence(List<Term> terms, Span span) implements Term {}

  /** {@code ann} or {@code :}. */
  record Ascription(Term value, Type type, @Nullable String label, Span span) implements Term {}

  /** {@code repeat}. */
  record Repeat(Binder index, Term from, Term to, Clause accumulator, Term body, Span span)
      implements Term {}

  /** {@code tuple}, of one field or more. */
  record Tuple(List<Term> fields, Span span) implements Term {}

  /** {@code tuple-proj}. */
  record Projection(Term tuple, int index, Span span) implements Term {}
}
