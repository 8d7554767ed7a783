package org.tailcast.debugger.internal.engine;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.vm.internal.link.Operation;

/** Runs to the first instruction that is a goal or has a breakpoint. */
record Forward(Engine engine, Predicate<Operation> isGoal) implements Motion {
  private static final int MOST_CONDITIONS = 1000;

  @Override
  public @Nullable Stop advance() {
    Timeline timeline = engine.timeline();
    Breakpoints breakpoints = engine.breakpoints();
    long latest = timeline.time() + SLICE;
    for (int i = 0;
        i < MOST_CONDITIONS
            && timeline.advance(latest, next -> isGoal.test(next) || breakpoints.standAt(next))
            && !timeline.isAtEnd();
        i++) {
      Stop hit = engine.breakpointHit();
      if (hit != null || isGoal.test(timeline.state().next())) {
        return hit != null ? hit : Stop.of(Stop.Reason.STEP);
      }
    }
    return timeline.isAtEnd() ? Stop.of(Stop.Reason.END) : null;
  }
}
