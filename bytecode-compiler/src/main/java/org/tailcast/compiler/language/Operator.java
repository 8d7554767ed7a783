package org.tailcast.compiler.language;

/** The primitive operations. Integers have 64 bits and wrap. */
public enum Operator {
  /** {@code (Int Int -> Int)}, as are the next four. */
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Truncates. Dividing by 0 is a run-time error. */
  DIVIDE,
  REMAINDER,
  /** {@code (Int Int -> Bool)}, as is the next. */
  LESS,
  EQUAL,
  /** {@code (Float Float -> Float)}, as are the next three. */
  FLOAT_ADD,
  FLOAT_SUBTRACT,
  FLOAT_MULTIPLY,
  FLOAT_DIVIDE,
  /** {@code (Float Float -> Bool)}, as is the next. */
  FLOAT_LESS,
  FLOAT_EQUAL,
  /** {@code (Int -> Float)}. */
  TO_FLOAT,
  /** {@code (-> Int)}: skips white space on the input, and reads a numeral. */
  READ_INT,
  /** {@code (Int -> Unit)}. */
  PRINT_INT,
  /** {@code (Float Int -> Unit)}: prints with that many decimals. */
  PRINT_FLOAT
}
