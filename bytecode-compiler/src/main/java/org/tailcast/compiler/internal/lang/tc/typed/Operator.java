package org.tailcast.compiler.internal.lang.tc.typed;

/** What a {@link Node.Operation} does with its operands. */
public enum Operator {
  PAIR,
  FIRST,
  SECOND,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  NEGATE,
  CONCATENATE,
  LESS,
  LESS_EQUAL,
  GREATER_EQUAL,
  GREATER,
  EQUAL,
  NOT,
  /** Whether a function takes so many arguments at once. */
  WAITS,
  READ,
  WRITE,
  ARRAY,
  INDEX,
  STORE,
  /** Lets an exception that no arm has taken travel on. Its operand is what was raised. */
  RAISE_AGAIN,
  /** Stands where the types say that no run arrives, and where there is an error. */
  UNREACHABLE
}
