package org.tailcast.vm.internal.diagnostics;

/** The program has asked to end. This is no fault, but it leaves a run as one does. */
public final class Exit extends Failure {
  private static final long serialVersionUID = 1L;

  private final int code;

  public Exit(int code) {
    super("the program has exited with code " + code, null);
    this.code = code;
  }

  public int code() {
    return code;
  }
}
