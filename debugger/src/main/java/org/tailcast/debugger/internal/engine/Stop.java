package org.tailcast.debugger.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why the run stands where it does. */
public record Stop(Reason reason, List<Integer> breakpoints, @Nullable String note) {
  /** What has ended a motion. */
  public enum Reason {
    STEP,
    BREAKPOINT,
    PAUSE,
    /** There is nothing earlier. */
    START,
    /** The next instruction is the last, whether it fails or not. */
    END,
    /** The next instruction applies the cast that is later blamed, or raises what is not caught. */
    ORIGIN
  }

  public static Stop of(Reason reason) {
    return new Stop(reason, List.of(), null);
  }
}
