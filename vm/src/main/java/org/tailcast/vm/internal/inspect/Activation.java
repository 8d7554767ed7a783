package org.tailcast.vm.internal.inspect;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.StackShape;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.interpreter.Action;
import org.tailcast.vm.internal.link.Operation;

/**
 * What runs above a frame of the dump, in a paused {@link Stepper}: a call with its window, or else
 * an apply frame or an update frame that waits. It is good until the stepper moves.
 */
public final class Activation {
  private final Stepper stepper;
  private final int frame;
  private final int base;
  private final Object position;

  private Activation(Stepper stepper, int frame, int base, Object position) {
    this.stepper = stepper;
    this.frame = frame;
    this.base = base;
    this.position = position;
  }

  static Activation innermost(Stepper stepper) {
    return new Activation(stepper, stepper.depth(), stepper.state.base, stepper.next());
  }

  /** The one that is so many frames further out. There must be one. */
  public Activation outer(int count) {
    Object waiting = position;
    int start = base;
    for (int above = frame; above > frame - count; above--) {
      waiting = Objects.requireNonNull(stepper.state.dump.returnPoint(above));
      if (waiting instanceof Action call) {
        start -= call.window;
        waiting = call.operation;
      }
    }
    return new Activation(stepper, frame - count, start, waiting);
  }

  /** The frame that its result goes to, counted from the bottom. */
  public int frame() {
    return frame;
  }

  /** The next instruction, or the call that waits. Null for an apply frame or an update frame. */
  public @Nullable Operation operation() {
    return position instanceof Operation operation ? operation : null;
  }

  /** The thunk of an update frame. */
  public @Nullable Thunk thunk() {
    return position instanceof Thunk thunk ? thunk : null;
  }

  /** What its result has to pass. */
  public @Nullable Cast pendingCast() {
    return stepper.state.dump.pendingCast(frame);
  }

  public FrameHistory history() {
    return stepper.histories.of(frame);
  }

  /** Null for a reference that is not set. */
  public @Nullable Object slot(int slot) {
    return stepper.state.windows.box(
        base + slot, ((Operation) position).routine().function().slot(slot));
  }

  /** From the bottom; of an apply frame, the arguments that are left over. */
  public List<Object> operands() {
    if (!(position instanceof Operation operation)) {
      return position instanceof Object[] leftOver ? List.of(leftOver) : List.of();
    }
    StackShape shape = stepper.module().stack(operation.routine().index(), operation.index());
    int passed = frame == stepper.depth() ? 0 : operation.effect().pops().size();
    Object[] values = new Object[shape.depth() - passed];
    for (; shape.depth() > 0; shape = shape.pop()) {
      int at = shape.depth() - 1;
      if (at < values.length) {
        values[at] =
            stepper.state.windows.box(base + operation.routine().slotCount() + at, shape.top());
      }
    }
    return List.of(values);
  }
}
