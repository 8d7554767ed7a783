package org.tailcast.vm.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.values.Block;

/** The way into a compiled function. Subclasses add an unboxed one for each signature. */
public abstract class Entry {
  protected Entry() {}

  /** Takes all the parameters, boxed, and may leave a call pending in {@link Calls}. */
  public abstract Object enter(Object[] arguments, long word);

  /** The entry of a value that is a closure of a compiled function. */
  public static @Nullable Entry of(Object function) {
    return function instanceof Block closure && closure.layout instanceof Routine routine
        ? routine.entry
        : null;
  }
}
