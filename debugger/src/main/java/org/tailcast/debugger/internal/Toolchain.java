package org.tailcast.debugger.internal;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.diagnostics.Failure;

/** What the debugger needs from the modules that it does not depend on. */
public interface Toolchain {
  /**
   * Loads a program. Throws a {@link DebugError} or a {@link Failure} if it cannot.
   *
   * @param options by the names that they have on the command line, without the dashes
   */
  Debuggee load(
      String file, Map<String, String> options, List<String> arguments, OutputStream errors);

  /** The diagnostic that a run would print, without colour. */
  String explain(Failure failure, String file);

  int exitCode(Failure failure);
}
