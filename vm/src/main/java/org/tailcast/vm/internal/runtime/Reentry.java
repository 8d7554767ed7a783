package org.tailcast.vm.internal.runtime;

import org.tailcast.vm.internal.cast.Caller;

/** Runs a function to its end from inside a cast, on stacks of its own. */
final class Reentry implements Caller {
  /** In words. It is small, since what the run has used so far is not known here. */
  private static final int STACK_BUDGET = 1 << 14;

  private final Run run;

  /** Stands in for the depth of the run, which is not known here either. */
  private long nesting;

  Reentry(Run run) {
    this.run = run;
  }

  @Override
  public Object call(Object function, Object... arguments) {
    int budget = Math.min(STACK_BUDGET, run.settings().stackBudget());
    run.meter().reach(nesting);
    long word = CallWord.initial(budget) + nesting++ * CallWord.ONE_FRAME;

    try {
      return run.interpret(function, arguments.clone(), word);
    } finally {
      nesting--;
    }
  }
}
