package org.tailcast.vm.internal.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.interpreter.Action;
import org.tailcast.vm.internal.interpreter.State;
import org.tailcast.vm.internal.interpreter.ValueStack;
import org.tailcast.vm.internal.runtime.Dump;

/** All the state of a paused {@link Stepper}, but for the positions of its streams. */
public final class Snapshot {
  private static final int BYTES_EACH_REGISTER = 12;
  private static final int BYTES_EACH_FRAME = 12;

  private final long time;
  private final Action code;
  private final int base;
  private final int handlers;
  private final long[] numbers;
  private final @Nullable Object[] references;
  private final Dump.Saved dump;
  private final @Nullable FrameHistory[] histories;
  private final @Nullable Object[] globals;
  private final Runnable console;
  private final HeapImage heap;
  private final long bytes;

  private Snapshot(
      Stepper stepper,
      @Nullable Object[] references,
      @Nullable Object[] globals,
      HeapImage heap,
      long stackBytes) {
    State state = stepper.state;
    time = stepper.time();
    code = Objects.requireNonNull(state.code);
    base = state.base;
    handlers = stepper.run.handlers().count();
    numbers = Arrays.copyOf(state.windows.numbers, references.length);
    this.references = references;
    dump = new Dump.Saved(state.dump);
    histories = stepper.histories.save();
    this.globals = globals;
    console = stepper.run.console().mark();
    this.heap = heap;
    bytes = stackBytes + heap.bytes();
  }

  /** Null if it would take more than so many bytes. */
  static @Nullable Snapshot of(Stepper stepper, long mostBytes) {
    State state = stepper.state;
    int top = stepper.top();
    long stackBytes =
        (long) top * BYTES_EACH_REGISTER + (long) state.dump.depth() * BYTES_EACH_FRAME;
    if (stackBytes > mostBytes) {
      return null;
    }
    @Nullable Object[] references = Arrays.copyOf(state.windows.references, top);
    @Nullable Object[] globals = new Object[stepper.module().module().globals().size()];
    for (int i = 0; i < globals.length; i++) {
      globals[i] = stepper.global(i);
    }
    List<Object> inDump = new ArrayList<>();
    for (int frame = 1; frame <= state.dump.depth(); frame++) {
      Object returnPoint = state.dump.returnPoint(frame);
      if (returnPoint != null && !(returnPoint instanceof Action)) {
        inDump.add(returnPoint);
      }
    }
    HeapImage heap =
        HeapImage.of(
            stepper.changesHeap ? List.of(references, globals, inDump.toArray()) : List.of(),
            mostBytes - stackBytes);
    return heap == null ? null : new Snapshot(stepper, references, globals, heap, stackBytes);
  }

  public long time() {
    return time;
  }

  /** An estimate. It counts the values that it reaches only if any of them can change. */
  public long bytes() {
    return bytes;
  }

  /** How many objects it had to visit, which takes longer than copying. */
  public long objects() {
    return heap.objects();
  }

  /**
   * Makes the values that have changed since forget what they came to hold, which would otherwise
   * keep the whole of a stream alive. The stepper must then be restored.
   */
  public void release() {
    heap.restore();
  }

  void restore(Stepper stepper) {
    State state = stepper.state;
    state.code = code;
    state.base = base;
    stepper.run.handlers().setCount(handlers);
    ValueStack windows = state.windows;
    System.arraycopy(numbers, 0, windows.numbers, 0, numbers.length);
    System.arraycopy(references, 0, windows.references, 0, references.length);
    Arrays.fill(windows.references, references.length, windows.references.length, null);
    dump.restore(state.dump);
    stepper.histories.restore(histories);
    for (int i = 0; i < globals.length; i++) {
      stepper.run.global(i).restore(globals[i]);
    }
    console.run();
    heap.restore();
  }
}
