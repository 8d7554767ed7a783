package org.tailcast.vm.internal.cast.reified;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.cast.FunctionCast;

/** A composed cast: the steps that can still make a difference, in order. */
final class Sequence implements Cast, FunctionCast {
  private static final int STEPS_SHOWN = 4;

  private final ReifiedCasts system;
  private final int length;

  /** The length when it, or the longer of its halves, was last shortened. */
  private final int settledLength;

  // Either the steps, or two halves that have yet to be joined.
  private Step @Nullable [] steps;
  private @Nullable Sequence front;
  private @Nullable Sequence back;

  // Each cast site has its own label, hence its own sequence, so this is a cache for the site.
  private @Nullable Cast lastPending;
  private Sequence lastComposition = this;

  /** As a function's cast, if its types are plain: what happens to every argument and result. */
  @Nullable Sequence inward;

  Sequence outward = this;

  Sequence(ReifiedCasts system, Step[] steps) {
    this.system = system;
    this.steps = steps;
    length = steps.length;
    settledLength = length;
  }

  Sequence(Sequence front, Sequence back) {
    system = front.system;
    this.front = front;
    this.back = back;
    length = front.length + back.length;
    settledLength = Math.max(front.settledLength, back.settledLength);
  }

  boolean hasDoubled() {
    return length >= 2 * settledLength;
  }

  Step[] steps() {
    return steps != null ? steps : join();
  }

  private Step[] join() {
    Step[] all = new Step[length];
    int filled = 0;
    Deque<Sequence> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Sequence next = waiting.pop();
      if (next.steps == null) {
        waiting.push(Objects.requireNonNull(next.back));
        waiting.push(Objects.requireNonNull(next.front));
      } else {
        System.arraycopy(next.steps, 0, all, filled, next.length);
        filled += next.length;
      }
    }
    steps = all;
    front = null;
    back = null;
    return all;
  }

  @Override
  public Object apply(Object value) {
    Object result = value;
    for (Step step : steps()) {
      result = system.converter.convert(step.source(), step.target(), step.label(), result);
    }
    return result;
  }

  @Override
  public Sequence before(Cast pending) {
    if (pending == lastPending) {
      return lastComposition;
    }
    Sequence composition = system.composer.compose(this, (Sequence) pending);
    // A cache in long ones would link each to the next, and keep them all.
    if (length <= Composer.SHORT && pending.size() <= Composer.SHORT) {
      lastPending = pending;
      lastComposition = composition;
    }
    return composition;
  }

  @Override
  public boolean isIdentity() {
    return length == 0;
  }

  @Override
  public int size() {
    return length;
  }

  @Override
  public boolean surelyPasses(Object value) {
    return length == 1 && system.converter.surelyPasses(steps()[0], value);
  }

  @Override
  public Conversion specialize() {
    return length == 1 ? system.converter.specialize(steps()[0], this) : this;
  }

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public Cast enter(Object[] arguments) {
    return system.proxies.enter(this, arguments);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ").setEmptyValue("id");
    for (Step step : Arrays.copyOf(steps(), Math.min(length, STEPS_SHOWN))) {
      text.add(system.write(step.source()) + " => " + system.write(step.target()));
    }
    return text + (length > STEPS_SHOWN ? "; ..." : "");
  }
}
