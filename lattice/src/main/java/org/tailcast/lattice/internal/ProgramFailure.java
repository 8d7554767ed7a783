package org.tailcast.lattice.internal;

/** The program fails as it is written, so there is nothing to time. The message is its stderr. */
public final class ProgramFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int exitCode;

  ProgramFailure(String diagnostic, int exitCode) {
    super(diagnostic);
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }
}
