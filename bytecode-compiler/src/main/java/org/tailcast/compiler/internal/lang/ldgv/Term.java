package org.tailcast.compiler.internal.lang.ldgv;

import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;

/** A term as it is written. */
sealed interface Term {
  Span span();

  /** A number, a string, a label or the unit. */
  record Literal(Object value, Span span) implements Term {}

  record Name(String name, Span span) implements Term {}

  record Lambda(boolean linear, Token parameter, TypeSyntax type, Term body, Span span)
      implements Term {}

  record Application(Term function, List<Term> arguments, Span span) implements Term {}

  /** A sign has one operand. */
  record Arithmetic(String operator, List<Term> operands, Span span) implements Term {}

  /** Its site is from the colon on, so that each cast of a chain has its own. */
  record Cast(Term value, TypeSyntax source, TypeSyntax target, Span site, Span span)
      implements Term {}

  record Let(Token name, Term value, Term body, Span span) implements Term {}

  record LetPair(Token first, Token second, Term pair, Term body, Span span) implements Term {}

  /** {@code fst} is 0, and {@code snd} is 1. */
  record Projection(int index, Term pair, Span span) implements Term {}

  record Pair(Token name, Term first, Term second, Span span) implements Term {}

  record Case(Term header, Map<String, Term> branches, Span span) implements Term {}

  /** {@code natrec N {Mz, m . T . (y : A) . Ms}}. */
  record NatRec(Term index, Motive motive, Token previous, Arms arms, Span span) implements Term {}

  /** {@code new_natrec f : n . T . A {Mz, m . Ms}}. */
  record NewNatRec(Token function, Motive motive, Arms arms, Span span) implements Term {}

  /** {@code rec f (m . Ms) Mz}. */
  record Rec(Token function, Arms arms, Span span) implements Term {}

  /** The type A of a recursion at the index n, with T for the part that changes with n. */
  record Motive(Token index, Token unknown, TypeSyntax type) {}

  record Arms(Term zero, Token predecessor, Term successor) {}
}
