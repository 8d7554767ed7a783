package org.tailcast.cli;

import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** The exit codes, which are part of the command's interface. */
final class ExitCode {
  static final int SUCCESS = 0;
  static final int ERROR = 1;
  static final int USAGE = 2;
  static final int REJECTED = 3;
  static final int BLAME = 4;
  static final int LIMIT = 5;
  static final int BUG = 70;

  private ExitCode() {}

  static int of(Failure failure) {
    if (failure instanceof Rejection) {
      return REJECTED;
    }
    if (failure instanceof Exit exit) {
      return exit.code();
    }
    if (failure instanceof Blame) {
      return BLAME;
    }
    return failure instanceof LimitReached ? LIMIT : ERROR;
  }
}
