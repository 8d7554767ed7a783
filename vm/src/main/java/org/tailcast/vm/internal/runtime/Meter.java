package org.tailcast.vm.internal.runtime;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.LimitReached;

/** Holds a run to its {@link RunLimits}, in the same way in both tiers. */
public final class Meter {
  private final RunLimits limits;
  private long stepsLeft;
  private boolean isAbandoned;
  private volatile @Nullable LimitReached stop;

  Meter(RunLimits limits) {
    this.limits = limits;
    stepsLeft = limits.steps();
  }

  /** Gives the next piece of work all its steps. */
  public void refill() {
    stepsLeft = limits.steps();
    stop = null;
  }

  /** Notes that nobody waits for the work any more, though it has not ended. */
  void abandon() {
    isAbandoned = true;
  }

  public boolean isAbandoned() {
    return isAbandoned;
  }

  /** Comes before each call, and each round of a loop. */
  public void step() {
    if (--stepsLeft < 0 || stop != null) {
      throw stopped();
    }
  }

  /** Comes before a frame that brings the dump to a depth. */
  public void reach(long depth) {
    if (depth > limits.depth()) {
      throw tooDeep(limits.depth());
    }
  }

  static LimitReached tooDeep(long most) {
    return new LimitReached(
        LimitReached.Kind.DEPTH, "depth limit: the recursion is more than " + most + " calls deep");
  }

  /** Ends the run at its next step. Any thread may call this. */
  void stop(LimitReached reason) {
    stop = reason;
  }

  @Nullable LimitReached reasonToStop() {
    return stop;
  }

  /** A new exception, since the call stack is read from where it is made. */
  LimitReached stopped() {
    LimitReached reason = stop;
    return reason != null
        ? new LimitReached(reason.kind(), String.valueOf(reason.getMessage()))
        : new LimitReached(
            LimitReached.Kind.STEPS,
            "step limit: the run needs more than " + limits.steps() + " steps");
  }
}
