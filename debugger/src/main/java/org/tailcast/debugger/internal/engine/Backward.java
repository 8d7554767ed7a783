package org.tailcast.debugger.internal.engine;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.vm.internal.link.Operation;

/**
 * Goes to the last earlier instruction that is a goal or has a breakpoint. It replays the stretches
 * between checkpoints, the latest first, until one has such an instruction.
 */
final class Backward implements Motion {
  private final Engine engine;
  private final Timeline timeline;
  private final Predicate<Operation> isGoal;
  private final Stop atGoal;
  private final boolean heedsBreakpoints;

  /** The stretch that is being replayed, without its end. */
  private long start;

  private long end;

  private long foundTime;
  private @Nullable Stop found;

  Backward(Engine engine, Predicate<Operation> isGoal, Stop atGoal, boolean heedsBreakpoints) {
    this.engine = engine;
    this.isGoal = isGoal;
    this.atGoal = atGoal;
    this.heedsBreakpoints = heedsBreakpoints;
    timeline = engine.timeline();
    start = timeline.time();
    end = start;
  }

  @Override
  public @Nullable Stop advance() {
    if (timeline.time() < end - 1) {
      replay();
      return null;
    }
    if (found != null || start == 0) {
      timeline.seek(foundTime);
      return found != null ? found : Stop.of(Stop.Reason.START);
    }
    end = start;
    start = timeline.checkpointAt(end - 1);
    timeline.seek(start);
    noteGoal(timeline.state().next());
    noteBreakpoint();
    return null;
  }

  private void replay() {
    if (timeline.advance(Math.min(end - 1, timeline.time() + SLICE), this::noteGoal)) {
      noteBreakpoint();
    }
  }

  /** Returns whether the replay must pause to test a breakpoint. */
  private boolean noteGoal(Operation next) {
    if (isGoal.test(next)) {
      found = atGoal;
      foundTime = timeline.time();
    }
    return heedsBreakpoints && engine.breakpoints().standAt(next);
  }

  private void noteBreakpoint() {
    Stop hit = heedsBreakpoints ? engine.breakpointHit() : null;
    if (hit != null) {
      found = hit;
      foundTime = timeline.time();
    }
  }
}
