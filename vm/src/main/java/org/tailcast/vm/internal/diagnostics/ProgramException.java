package org.tailcast.vm.internal.diagnostics;

/** An exception that a program raises. It is the one failure that the program can catch. */
public abstract non-sealed class ProgramException extends Failure {
  private static final long serialVersionUID = 1L;

  protected ProgramException(boolean tracesStack) {
    super(tracesStack);
  }

  /** What was raised. */
  public abstract Object value();
}
