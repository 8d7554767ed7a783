package org.tailcast.debugger.internal.values;

import java.util.List;

/** An expression of the debugger, which is the same for every language and for bytecode. */
public sealed interface Term {
  /** A number, a string, a character or an atom. */
  record Literal(Object value) implements Term {}

  /** A variable, a function, or a built-in operation. */
  record Name(String name) implements Term {}

  /** A function, or an operator by its name, on some arguments. */
  record Call(Term function, List<Term> arguments) implements Term {}

  /** A term in parentheses, which calls it if it is a function of no arguments. */
  record Group(Term term) implements Term {}
}
