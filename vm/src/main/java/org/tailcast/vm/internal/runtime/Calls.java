package org.tailcast.vm.internal.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.link.NativeFunction;
import org.tailcast.vm.internal.link.Partial;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Representation;

/**
 * The calls that compiled code cannot make by itself.
 *
 * <p>A tail call is a JVM call until the run of them is full. Then the callee leaves itself
 * <i>pending</i> here and returns a dummy. Each {@code tailcast} on the way out defers its cast,
 * and the nearest other caller resumes the call.
 */
public final class Calls {
  private static final int APPLY_FRAME_WORDS = 16;
  private static final Object DUMMY = 0L;
  private static final Object[] NO_ARGUMENTS = {};

  private final Run run;
  private final Statistics statistics;
  private boolean pending;
  private Object function = DUMMY;
  private Object[] arguments = NO_ARGUMENTS;
  private @Nullable Cast deferred;

  Calls(Run run) {
    this.run = run;
    statistics = run.statistics();
  }

  public boolean isPending() {
    return pending;
  }

  /** Calls any function value with boxed arguments. It may leave a call pending. */
  public Object call(Object callee, Object[] values, long word) {
    if (callee instanceof Partial partial) {
      return call(partial.function(), partial.followedBy(values), word);
    }
    int arity = Partial.arityOf(callee);
    if (values.length != arity && Entry.under(callee, values.length) == null) {
      return values.length < arity
          ? new Partial(callee, values)
          : callTwice(callee, values, arity, word);
    }
    if (callee instanceof CastFunction wrapped) {
      Cast resultCast = castArguments(wrapped, values);
      return castResult(call(wrapped.function(), values, word), resultCast);
    }
    if (!(callee instanceof Block closure)) {
      return ((NativeFunction) callee).apply(values);
    }
    Routine routine = (Routine) closure.layout;
    Entry entry = run.tiering().demand(routine);
    return entry == null ? divert(closure, values, word) : entry.apply(closure, values, word);
  }

  /** Starts a call of a cast function, and returns the cast for its result. */
  public Cast castArguments(CastFunction function, Object[] values) {
    statistics.countCast();
    return function.cast().enter(function.function(), values);
  }

  /** Ends a call of a cast function, which is a tail call under that cast. */
  public Object castResult(Object result, Cast cast) {
    if (pending) {
      defer(cast);
      return result;
    }
    statistics.notePending(cast);
    return settle(result, cast);
  }

  /** This Java frame is the apply frame of a call with too many arguments. */
  private Object callTwice(Object callee, Object[] values, int arity, long word) {
    long inner = (word & ~CallWord.RUN) + CallWord.ONE_FRAME + CallWord.stack(APPLY_FRAME_WORDS);
    run.meter().reach(CallWord.depth(inner));
    Object result = call(callee, Arrays.copyOf(values, arity), inner);
    result = pending ? resume(inner) : result;
    return applyRest(result, Arrays.copyOfRange(values, arity, values.length), word);
  }

  /**
   * {@link CallStack} knows by this frame, or that of {@link #settle}, that a call has returned.
   */
  private Object applyRest(Object result, Object[] rest, long word) {
    return call(result, rest, word);
  }

  /** The {@code force} instruction. This Java frame is the update frame. */
  public Object force(Object argument, long word) {
    Object known = Thunk.peek(argument);
    if (!(known instanceof Thunk thunk)) {
      return known;
    }
    statistics.countCall(CallWord.depth(word));
    return update(thunk, word);
  }

  private Object update(Thunk thunk, long word) {
    long inner = word + CallWord.ONE_FRAME + CallWord.stack(APPLY_FRAME_WORDS);
    run.meter().reach(CallWord.depth(inner));
    Cast cast = thunk.cast();
    if (cast == null) {
      Object result = call(thunk.start(), NO_ARGUMENTS, inner);
      return thunk.update(pending ? resume(inner) : result);
    }
    Object subject = Thunk.peek(thunk.start());
    return thunk.update(
        settle(subject instanceof Thunk under ? update(under, inner) : subject, push(cast, null)));
  }

  private Object enter(Routine routine, Object[] parameters, long word) {
    Entry entry = run.tiering().demand(routine);
    return entry == null ? divert(routine, parameters, word) : entry.enter(parameters, word);
  }

  /** Makes a call elsewhere: a tail call once its run has unwound, any other in the interpreter. */
  public Object divert(Object callee, Object[] values, long word) {
    if ((word & CallWord.RUN) == 0) {
      return run.interpret(callee, values, word);
    }
    function = callee;
    arguments = values;
    pending = true;
    return DUMMY;
  }

  /** Adds a cast, after those already deferred, to the result of the pending call. */
  public void defer(@Nullable Cast cast) {
    if (cast != null) {
      deferred = deferred == null ? push(cast, null) : push(deferred, cast);
    }
  }

  /** Makes the pending call, and any that it leaves pending, and returns the boxed result. */
  public Object resume(long word) {
    Cast resultCast = null;
    Object result;
    do {
      Object callee = function;
      Object[] values = arguments;
      Cast cast = take();
      resultCast = cast == null ? resultCast : push(cast, resultCast);
      result =
          callee instanceof Routine routine
              ? enter(routine, values, word)
              : call(callee, values, word);
    } while (pending);
    return settle(result, resultCast);
  }

  public Object pendingFunction() {
    return function;
  }

  public Object[] pendingArguments() {
    return arguments;
  }

  /** Clears the pending call, and returns the cast that was deferred to its result. */
  public @Nullable Cast take() {
    Cast cast = deferred;
    pending = false;
    deferred = null;
    arguments = NO_ARGUMENTS;
    return cast;
  }

  /** A frame's new pending cast: {@code cast} first, then the one that it had. */
  public Cast push(Cast cast, @Nullable Cast earlier) {
    Cast composed = cast;
    if (earlier != null) {
      statistics.countComposition();
      composed = cast.before(earlier);
    }
    statistics.notePending(composed);
    return composed;
  }

  /** As {@link #push}, for code that keeps no statistics. */
  public static Cast pushUncounted(Cast cast, @Nullable Cast earlier) {
    return earlier == null ? cast : cast.before(earlier);
  }

  /** Applies a frame's pending cast to its result. */
  public Object settle(Object result, @Nullable Cast cast) {
    if (cast == null || cast.isIdentity()) {
      return result;
    }
    statistics.countCast();
    return cast.apply(result);
  }

  /** Unboxes a result that may be the dummy. */
  public long resultAsInt(Object result) {
    return pending ? 0 : Representation.unboxInt(result);
  }

  public double resultAsFloat(Object result) {
    return pending ? 0 : Representation.unboxFloat(result);
  }
}
