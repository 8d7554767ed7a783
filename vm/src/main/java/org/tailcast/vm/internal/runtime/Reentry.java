package org.tailcast.vm.internal.runtime;

import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.interpreter.Interpreter;
import org.tailcast.vm.internal.inspect.Profile;

import org.tailcast.vm.internal.cast.Caller;

/** Runs a function to its end from inside a cast, on stacks of its own. */
final class Reentry implements Caller {
  /** In words. It is small, since what the run has used so far is not known here. */
  private static final int STACK_BUDGET = 1 << 14;

  private final Machine machine;

  /** Stands in for the depth of the run, which is not known here either. */
  private long nesting;

  Reentry(Machine machine) {
    this.machine = machine;
  }

  @Override
  public Object call(Object function, Object... arguments) {
    int budget = Math.min(STACK_BUDGET, machine.settings().stackBudget());
    machine.meter().reach(nesting);
    long word = CallWord.initial(budget) + nesting++ * CallWord.ONE_FRAME;
    Profile profile = machine.profile();
    int site = profile == null ? 0 : profile.current();
    try {
      return new Interpreter(machine, word).run(function, arguments.clone());
    } finally {
      nesting--;
      if (profile != null) {
        profile.switchTo(site);
      }
    }
  }
}
