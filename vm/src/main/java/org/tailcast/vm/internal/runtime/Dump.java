package org.tailcast.vm.internal.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import org.tailcast.vm.internal.diagnostics.LimitReached;

/**
 * The calls that wait for a result. A frame is a return point and at most one pending cast. The
 * return point is the {@code call} that made the frame, or the {@code attempt}, which makes it a
 * handler; or the arguments that a call had too many of, which makes it an apply frame; or a thunk,
 * which makes it an update frame; or, in the bottom frame, nothing.
 */
public final class Dump {
  /** Stops runaway recursion in seconds, where filling a large heap would take a minute. */
  private static final int DEFAULT_DEPTH = 50_000_000;

  private static final int FIRST_CAPACITY = 16;

  /** Two compressed references. */
  private static final int BYTES_EACH = 8;

  private final RunLimits limits;
  private final long outerDepth;
  private @Nullable Object[] returnPoints;
  private @Nullable Cast[] casts;
  private int top;
  private long bytes;

  /** {@code outerDepth} counts the calls that wait outside this activation. */
  public Dump(RunLimits limits, long outerDepth) {
    this.limits = limits;
    this.outerDepth = outerDepth;
    returnPoints = new Object[withinLimit(FIRST_CAPACITY)];
    casts = new Cast[returnPoints.length];
  }

  /** The number of frames above the bottom one. */
  public int depth() {
    return top;
  }

  public void push(Object call) {
    pushFrame(call);
  }

  public void pushApply(Object[] arguments) {
    pushFrame(arguments);
  }

  public void pushUpdate(Thunk thunk) {
    pushFrame(thunk);
  }

  private void pushFrame(Object returnPoint) {
    HeapAlarm.current.check();
    if (top + 1 == returnPoints.length) {
      grow();
    }
    returnPoints[++top] = returnPoint;
  }

  /** The arrays end where the limit is, so a call has nothing more to test. */
  private int withinLimit(int capacity) {
    return (int) Math.min(capacity - 1, Math.max(0, mostDepth() - outerDepth)) + 1;
  }

  private long mostDepth() {
    return limits.needsDepth() ? limits.depth() : DEFAULT_DEPTH;
  }

  /**
   * By default the stacks leave half of the heap, which is also the room that they need to grow.
   */
  public void claim(long moreBytes) {
    bytes += moreBytes;
    if (!limits.needsDepth() && bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw new LimitReached(
          LimitReached.Kind.DEPTH,
          "depth limit: the recursion is "
              + (outerDepth + top)
              + " calls deep, and would take more than half of the memory");
    }
  }

  private void grow() {
    int capacity = withinLimit(grownCapacity(casts.length + 1));
    if (capacity == casts.length) {
      throw Meter.tooDeep(mostDepth());
    }
    claim((long) BYTES_EACH * (capacity - casts.length));
    returnPoints = Arrays.copyOf(returnPoints, capacity);
    casts = Arrays.copyOf(casts, capacity);
  }

  public void pop() {
    returnPoints[top] = null;
    casts[top--] = null;
  }

  /** The return point of the top frame, unless that has a pending cast. */
  public @Nullable Object plainReturnPoint() {
    return casts[top] == null ? returnPoints[top] : null;
  }

  /** Pops the frame of a call that has no pending cast, which keeps no value alive. */
  public void popPlain() {
    top--;
  }

  public @Nullable Object returnPoint(int frame) {
    return returnPoints[frame];
  }

  public @Nullable Cast pendingCast(int frame) {
    return casts[frame];
  }

  /** Composes a cast into the pending cast of the top frame. */
  public void pend(@Nullable Cast cast, Calls calls) {
    if (cast != null && !cast.isIdentity()) {
      casts[top] = calls.push(cast, casts[top]);
    }
  }

  /** A copy of the frames. */
  public static final class Saved {
    private final @Nullable Object[] returnPoints;
    private final @Nullable Cast[] casts;

    public Saved(Dump dump) {
      returnPoints = Arrays.copyOf(dump.returnPoints, dump.top + 1);
      casts = Arrays.copyOf(dump.casts, dump.top + 1);
      unshareArguments(returnPoints);
    }

    /** The arguments of an apply frame are cast in place when their call is made. */
    private void unshareArguments(@Nullable Object[] frames) {
      for (int frame = 0; frame < casts.length; frame++) {
        if (frames[frame] instanceof Object[] arguments) {
          frames[frame] = arguments.clone();
        }
      }
    }

    /** The arrays of a dump never shrink, so the frames fit. */
    public void restore(Dump dump) {
      while (dump.top >= casts.length) {
        dump.pop();
      }
      dump.top = casts.length - 1;
      System.arraycopy(returnPoints, 0, dump.returnPoints, 0, casts.length);
      System.arraycopy(casts, 0, dump.casts, 0, casts.length);
      unshareArguments(dump.returnPoints);
    }
  }

  /** Indices are ints, so a stack must stop growing well before they overflow. */
  public static int grownCapacity(int size) {
    if (size > Integer.MAX_VALUE / 2) {
      throw LimitReached.outOfMemory("the recursion is too deep");
    }
    return size + size / 2;
  }
}
