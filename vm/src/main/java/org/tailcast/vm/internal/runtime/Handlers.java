package org.tailcast.vm.internal.runtime;

import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.value.Raised;

/**
 * Counts the handlers that wait in a run, in either tier. A {@code raise} that none waits for is a
 * failure like any other, with a call stack. Any other keeps only its own site, and is cheap.
 */
public final class Handlers {
  private final Run run;
  private int count;

  Handlers(Run run) {
    this.run = run;
  }

  public int count() {
    return count;
  }

  /** Sets the count, as a handler is installed or removed. */
  public void setCount(int count) {
    this.count = count;
  }

  /** What a {@code raise} throws. */
  public Raised raise(Object value, Operation raise) {
    return count == 0 || raise.site().isEmpty()
        ? new Raised(value)
        : new Raised(value, raise.site());
  }

  /**
   * Gives a caught exception its site, if Java code has thrown it. The calls around the handler are
   * not known yet in every tier, so it keeps none of them.
   */
  public Object locate(Raised raised) {
    if (raised.callStack().isEmpty()) {
      run.recoverFrom(raised);
      raised.setCallStack(raised.callStack().subList(0, Math.min(1, raised.callStack().size())));
    }
    return raised;
  }
}
