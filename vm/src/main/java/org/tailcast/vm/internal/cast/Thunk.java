package org.tailcast.vm.internal.cast;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Stateful;

/** An argument that has yet to be evaluated, under at most one pending cast. */
public final class Thunk implements CastCarrier, Stateful {
  private enum State {
    /** The content is a closure of no arguments. */
    CODE,
    /** The content is a value, or a thunk without a cast, which others may share. */
    RECAST,
    RUNNING,
    VALUE
  }

  private static final Object NOTHING = 0L;

  private final int origin;
  private State state;
  private Object content;
  private @Nullable Cast cast;

  private Thunk(State state, Object content, @Nullable Cast cast, int origin) {
    HeapAlarm.current.check();
    this.origin = origin;
    this.state = state;
    this.content = content;
    this.cast = cast;
  }

  public static Object of(Object closure) {
    return new Thunk(State.CODE, closure, null, 0);
  }

  /** Casts an argument without forcing it. The cast can fail only when the result is forced. */
  public static Object recast(Object argument, Cast cast, CastCounter counter) {
    Object subject = peek(argument);
    Cast merged = cast;
    if (subject instanceof Thunk thunk && thunk.cast != null) {
      counter.countMerge();
      merged = thunk.cast.before(cast);
      subject = peek(thunk.content);
    }
    if (merged.isIdentity()) {
      return subject;
    }
    return (subject instanceof Thunk || !merged.surelyPasses(subject))
        ? new Thunk(State.RECAST, subject, merged, counter.countWrapper())
        : merged.apply(subject);
  }

  /** The value of an argument, or else its thunk, which is still to be forced. */
  public static Object peek(Object argument) {
    return (argument instanceof Thunk thunk && thunk.state == State.VALUE)
        ? thunk.content
        : argument;
  }

  /** If there is one, {@link #start} gives an argument to force. If not, it gives code to call. */
  @Override
  public @Nullable Cast cast() {
    return cast;
  }

  /** Lets go of the content, so that what the code has captured can die while it runs. */
  public Object start() {
    if (state == State.RUNNING) {
      throw new RunError("a thunk needs its own value");
    }
    Object work = content;
    state = State.RUNNING;
    content = NOTHING;
    cast = null;
    return work;
  }

  @Override
  public int origin() {
    return origin;
  }

  public Object update(Object value) {
    if (value instanceof Thunk) {
      throw RunError.wrongSort("a value, not a thunk");
    }
    state = State.VALUE;
    content = value;
    return value;
  }

  @Override
  public @Nullable Object[] save() {
    return new @Nullable Object[] {state, content, cast};
  }

  @Override
  public void restore(@Nullable Object[] saved) {
    state = (State) Objects.requireNonNull(saved[0]);
    content = Objects.requireNonNull(saved[1]);
    cast = (Cast) saved[2];
  }

  @Override
  public Kind kind() {
    return Kind.THUNK;
  }

  @Override
  public @Nullable Object under() {
    return state == State.VALUE ? content : null;
  }
}
