package org.tailcast.vm.internal.runtime;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a run may use. A limit that is not set adds no code to either tier.
 *
 * @param steps calls of any kind and rounds of loops, or {@link #UNSET}
 * @param depth calls that wait at once, or {@link #UNSET} for the default of the {@link Dump}
 * @param cancelled is asked now and then, by the thread that waits for the run
 */
public record RunLimits(
    long steps, long depth, @Nullable Duration time, @Nullable BooleanSupplier cancelled) {
  public static final long UNSET = Long.MAX_VALUE;
  public static final RunLimits NONE = new RunLimits(UNSET, UNSET, null, null);

  public RunLimits withSteps(long most) {
    return new RunLimits(most, depth, time, cancelled);
  }

  public RunLimits withDepth(long most) {
    return new RunLimits(steps, most, time, cancelled);
  }

  public RunLimits withTime(Duration most) {
    return new RunLimits(steps, depth, most, cancelled);
  }

  public RunLimits withCancellation(BooleanSupplier condition) {
    return new RunLimits(steps, depth, time, condition);
  }

  /** Whether code must call {@link Meter#step}. */
  public boolean needsSteps() {
    return steps != UNSET || needsWatching();
  }

  /** Whether compiled code must call {@link Meter#reach}. */
  public boolean needsDepth() {
    return depth != UNSET;
  }

  /** Whether another thread may have to stop the run. */
  boolean needsWatching() {
    return time != null || cancelled != null;
  }
}
