package org.tailcast.vm.internal.machine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.casts.Cast;
import org.tailcast.vm.internal.casts.Thunk;
import org.tailcast.vm.internal.failure.LimitReached;
import org.tailcast.vm.internal.values.Representation;

/**
 * The calls that wait for a result. A frame is a return point and at most one pending cast. The
 * return point is the {@code call} that made the frame; or the arguments that a call had too many
 * of, which makes it an apply frame; or a thunk, which makes it an update frame; or, in the bottom
 * frame, nothing.
 */
final class Dump {
  /** Stops runaway recursion in seconds, where filling a large heap would take a minute. */
  private static final int MAXIMUM_DEPTH = 50_000_000;

  private @Nullable Object[] returnPoints = new Object[16];
  private @Nullable Cast[] casts = new Cast[16];
  private int top;

  /** The number of frames above the bottom one. */
  int depth() {
    return top;
  }

  void push(Action call) {
    pushFrame(call);
  }

  void pushApply(Object[] arguments) {
    pushFrame(arguments);
  }

  void pushUpdate(Thunk thunk) {
    pushFrame(thunk);
  }

  private void pushFrame(Object returnPoint) {
    if (top + 1 == returnPoints.length) {
      grow();
    }
    returnPoints[++top] = returnPoint;
  }

  private void grow() {
    if (top == MAXIMUM_DEPTH) {
      throw new LimitReached("the recursion is more than " + MAXIMUM_DEPTH + " calls deep");
    }
    int capacity = Math.min(ValueStack.grownCapacity(casts.length), MAXIMUM_DEPTH + 1);
    returnPoints = Arrays.copyOf(returnPoints, capacity);
    casts = Arrays.copyOf(casts, capacity);
  }

  void pop() {
    returnPoints[top] = null;
    casts[top--] = null;
  }

  /** Pops the top frame if it is a call that takes such a result as it is, and returns the call. */
  @Nullable Action popPlain(Representation result) {
    if (casts[top] == null && returnPoints[top] instanceof Action call && call.result == result) {
      top--;
      return call;
    }
    return null;
  }

  @Nullable Object returnPoint(int frame) {
    return returnPoints[frame];
  }

  @Nullable Cast pendingCast(int frame) {
    return casts[frame];
  }

  /** Composes a cast into the pending cast of the top frame. */
  void pend(@Nullable Cast cast, Calls calls) {
    if (cast != null && !cast.isIdentity()) {
      casts[top] = calls.push(cast, casts[top]);
    }
  }
}
