package org.tailcast.vm.internal.diagnostics;

/** A run-time error other than blame, such as a division by zero. */
public final class RunError extends Failure {
  private static final long serialVersionUID = 1L;

  public RunError(String message) {
    super(message, null);
  }

  /** The {@code assert} instruction. */
  public static void unless(long condition, String message) {
    if (condition == 0) {
      throw new RunError(message);
    }
  }

  /** The verifier knows that a value is a reference, but not of which sort. */
  public static RunError wrongSort(String expected) {
    return new RunError("ill-typed bytecode: expected " + expected);
  }
}
