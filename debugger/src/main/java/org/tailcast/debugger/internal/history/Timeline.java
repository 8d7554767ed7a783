package org.tailcast.debugger.internal.history;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Debuggee;
import org.tailcast.debugger.internal.history.Checkpoints.Checkpoint;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.inspect.Snapshot;
import org.tailcast.vm.internal.inspect.Stepper;
import org.tailcast.vm.internal.link.Operation;

/**
 * A run that can be at any time that it has reached. It goes back by restoring a snapshot and
 * running forward from there. Its last state is that before its last instruction, so a failure is
 * seen before anything unwinds.
 */
public final class Timeline implements AutoCloseable {
  /** A few milliseconds of running. */
  public static final long USUAL_SPACING = 1 << 18;

  // Snapshots lie so far apart that the instructions between them pay for them.
  private static final int BYTES_FOR_AN_INSTRUCTION = 16;
  private static final int INSTRUCTIONS_FOR_AN_OBJECT = 8;

  private static final int SHARE_OF_HEAP = 5;

  /** How a run ends: with the instruction at a time, which may fail or exit. */
  public record Ending(long time, @Nullable Failure cause) {
    public @Nullable Failure failure() {
      return cause instanceof Exit ? null : cause;
    }
  }

  private final RecordedInput input;
  private final RecordedClock clock = new RecordedClock();
  private final RecordedEnvironment environment;
  private final OutputOnce output;
  private final Stepper stepper;
  private final Checkpoints checkpoints;
  private final DepthPlot plot = new DepthPlot();
  private final long leastSpacing;
  private final long mostBytes = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;

  /** The checkpoint that the run has last passed, and the time for the next. */
  private Checkpoint passed;

  private long due;

  private @Nullable Ending ending;

  /** Whether the stepper has been left in the middle of the instruction at its time. */
  private boolean isTorn;

  /**
   * @param isWanted whether to stop waiting for input
   * @param spacing the fewest instructions between two snapshots
   */
  public Timeline(Debuggee debuggee, OutputStream out, BooleanSupplier isWanted, long spacing) {
    input = new RecordedInput(debuggee.input(), isWanted);
    environment = new RecordedEnvironment(debuggee.environment());
    output = new OutputOnce(out);
    stepper = new Stepper(debuggee.module(), debuggee.limits(), input, output, environment, clock);
    leastSpacing = spacing;
    passed = new Checkpoint(Objects.requireNonNull(stepper.snapshot(Long.MAX_VALUE)), 0, 0, 0, 0);
    checkpoints = new Checkpoints(passed);
    due = spacing;
  }

  public long time() {
    return stepper.time();
  }

  /** The machine as it stands before the instruction at the present time. */
  public Stepper state() {
    if (isTorn) {
      seek(time());
    }
    return stepper;
  }

  /** Null until the run has been there. */
  public @Nullable Ending ending() {
    return ending;
  }

  public boolean isAtEnd() {
    return ending != null && ending.time() == time();
  }

  public DepthPlot plot() {
    return plot;
  }

  /** The last of what the program had written by the present time. */
  public String recentOutput() {
    state();
    return output.recent();
  }

  /** The latest time, at or before this one, that takes no replay to reach. */
  public long checkpointAt(long time) {
    return checkpoints.atOrBefore(time).time();
  }

  /**
   * Runs until a test holds of the next instruction, and no further than a time. It may stop short
   * of both. Returns whether it stands before an instruction that it has just reached.
   */
  public boolean advance(long latest, Predicate<Operation> pausesAt) {
    if (isAtEnd() || latest <= time()) {
      return false;
    }
    state();
    long until = Math.min(Math.min(latest, due), ending == null ? Long.MAX_VALUE : ending.time());
    isTorn = true;
    try {
      if (stepper.run(until, next -> arrive(next, pausesAt))) {
        isTorn = false;
        if (time() >= due) {
          passCheckpoint();
        }
      } else {
        ending = new Ending(time(), null);
      }
    } catch (Failure failure) {
      ending = new Ending(time(), failure);
    } catch (RecordedInput.Interrupted waiting) {
      // The instruction starts again when the run goes on.
      return false;
    } catch (OutOfMemoryError full) {
      // There is no state to show. Going to the start lets go of the program's values.
      restore(checkpoints.atOrBefore(0));
      throw LimitReached.outOfMemory("the heap is full");
    }
    return !isTorn;
  }

  private boolean arrive(Operation next, Predicate<Operation> pausesAt) {
    plot.note(stepper.time(), stepper.depth());
    return pausesAt.test(next);
  }

  /** Goes to a time that the run has reached. */
  public void seek(long time) {
    while (isTorn || time() != time) {
      approach(time, Long.MAX_VALUE);
    }
  }

  /** Goes towards a time, by running no more than so many instructions. */
  public void approach(long time, long mostInstructions) {
    Checkpoint nearest = checkpoints.atOrBefore(time);
    if (isTorn || time < time() || nearest.time() > time()) {
      restore(nearest);
    }
    advance(time() + Math.min(time - time(), mostInstructions), next -> false);
  }

  private void restore(Checkpoint checkpoint) {
    if (passed.time() != checkpoint.time()) {
      passed.snapshot().release();
    }
    stepper.restore(checkpoint.snapshot());
    input.position = checkpoint.input();
    clock.position = checkpoint.clock();
    output.position = checkpoint.output();
    environment.position = checkpoint.environment();
    isTorn = false;
    pass(checkpoint);
  }

  private void passCheckpoint() {
    Checkpoint known = checkpoints.atOrBefore(time());
    if (known.time() == time()) {
      restore(known);
      return;
    }
    Snapshot snapshot = snapshot();
    if (snapshot == null) {
      due = time() + Math.max(time() - passed.time(), spacingFor(mostBytes, 0));
      return;
    }
    passed.snapshot().release();
    stepper.restore(snapshot);
    pass(
        new Checkpoint(
            snapshot, input.position, clock.position, output.position, environment.position));
    checkpoints.add(passed, mostBytes);
  }

  /** Null if there is no room for one. */
  private @Nullable Snapshot snapshot() {
    try {
      return stepper.snapshot(mostBytes);
    } catch (OutOfMemoryError full) {
      return null;
    }
  }

  private void pass(Checkpoint checkpoint) {
    passed = checkpoint;
    due =
        checkpoint.time()
            + spacingFor(checkpoint.snapshot().bytes(), checkpoint.snapshot().objects());
  }

  /** A spacing that is less than usual is kept to exactly. */
  private long spacingFor(long bytes, long objects) {
    return leastSpacing < USUAL_SPACING
        ? leastSpacing
        : Math.max(
            leastSpacing, bytes / BYTES_FOR_AN_INSTRUCTION + objects * INSTRUCTIONS_FOR_AN_OBJECT);
  }

  /** Does work that may change the heap, and then undoes that. */
  public <T> T undoing(Supplier<T> work) {
    state();
    Snapshot before = snapshot();
    if (before == null) {
      throw new DebugError("the program holds too much to undo what a call might change");
    }
    try {
      return work.get();
    } finally {
      stepper.restore(before);
    }
  }

  @Override
  public void close() {
    try {
      input.close();
      clock.close();
      environment.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
