package org.tailcast.vm.internal.inspect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.FunctionCast;
import org.tailcast.vm.internal.interpreter.State;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Partial;
import org.tailcast.vm.internal.runtime.Dump;

/** Keeps the {@link FrameHistory} of each frame, from the instructions that a stepper passes. */
final class Histories {
  private final State state;

  /** Null for a fresh frame, and above the top of the dump. */
  private @Nullable FrameHistory[] byFrame = new FrameHistory[0];

  /** Started by the last instruction, in {@code mergingFrame}. */
  private FrameHistory.@Nullable Merge merging;

  private int mergingFrame;

  Histories(State state) {
    this.state = state;
  }

  FrameHistory of(int frame) {
    FrameHistory history = frame < byFrame.length ? byFrame[frame] : null;
    return history == null ? FrameHistory.FRESH : history;
  }

  /** Comes before a call, a return or a {@code cast.pend}, whose first operand is given. */
  void before(Operation operation, @Nullable Object operand, long time) {
    Opcode opcode = operation.opcode();
    int depth = state.dump.depth();
    if (opcode == Opcode.RETURN) {
      forget(depth, depth);
      return;
    }
    if (opcode.isTailCall()) {
      FrameHistory old = of(depth);
      set(depth, new FrameHistory(old.tailCalls() + 1, operation, old.lastMerge()));
    }
    Cast added =
        opcode.isTailCast()
            ? operation.cast()
            : (opcode == Opcode.CAST_PEND && operand instanceof Cast cast) ? cast : null;
    Object function = operand instanceof Partial partial ? partial.function() : operand;
    FunctionCast called =
        (function instanceof CastFunction wrapped && opcode.callsValue()) ? wrapped.cast() : null;
    if (added != null || called != null) {
      mergingFrame = opcode == Opcode.CALL ? depth + 1 : depth;
      Cast pending = mergingFrame == depth ? state.dump.pendingCast(depth) : null;
      merging = new FrameHistory.Merge(time, operation, added, called, pending, null);
    }
  }

  /** Comes after such an instruction, or one that has raised. */
  void after(int depthBefore) {
    int now = state.dump.depth();
    forget(now + 1, depthBefore);
    FrameHistory.Merge merge = merging;
    merging = null;
    if (merge != null && mergingFrame <= now) {
      FrameHistory old = of(mergingFrame);
      Cast after = state.dump.pendingCast(mergingFrame);
      set(
          mergingFrame,
          new FrameHistory(
              old.tailCalls(),
              old.lastTailCall(),
              new FrameHistory.Merge(
                  merge.time(),
                  merge.site(),
                  merge.added(),
                  merge.called(),
                  merge.before(),
                  after)));
    }
  }

  @Nullable FrameHistory[] save() {
    return Arrays.copyOf(byFrame, Math.min(byFrame.length, state.dump.depth() + 1));
  }

  void restore(@Nullable FrameHistory[] saved) {
    byFrame = saved.clone();
    merging = null;
  }

  private void forget(int lowest, int highest) {
    for (int frame = lowest; frame <= highest && frame < byFrame.length; frame++) {
      byFrame[frame] = null;
    }
  }

  private void set(int frame, FrameHistory history) {
    if (frame >= byFrame.length) {
      byFrame = Arrays.copyOf(byFrame, Dump.grownCapacity(frame + 2));
    }
    byFrame[frame] = history;
  }
}
