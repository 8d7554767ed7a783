package org.tailcast.vm.internal.link;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;

/** The way into a compiled function. Subclasses add an unboxed one for each signature. */
public abstract class Entry {
  protected Entry() {}

  /** Takes all the parameters, boxed, and may leave a call pending in {@code Calls}. */
  public abstract Object enter(Object[] arguments, long word);

  /** The same for a call of a closure, which supplies what it has captured. */
  public abstract Object apply(Object closure, Object[] arguments, long word);

  /** An empty closure that compiled code calls more quickly than a plain block, if there is one. */
  public @Nullable Block allocate(Layout routine) {
    return null;
  }

  /** The entry of the closure under a cast function, if both take so many arguments. */
  public static @Nullable Entry under(Object function, int arity) {
    return function instanceof CastFunction wrapped
            && wrapped.cast().takes(arity)
            && wrapped.function() instanceof Block closure
            && closure.layout instanceof Routine routine
            && routine.arity() == arity
        ? routine.entry()
        : null;
  }

  /** The {@code waits} instruction. */
  public static boolean waits(Object function, Object count) {
    Object bare = function instanceof CastFunction wrapped ? wrapped.function() : function;
    return bare instanceof Block closure
        && closure.layout instanceof Routine routine
        && count instanceof Long arity
        && routine.arity() == arity;
  }

  /** The entry of a value that is a closure of a compiled function. */
  public static @Nullable Object of(Object function) {
    return function instanceof Block closure ? closure.layout.compiledCode : null;
  }
}
