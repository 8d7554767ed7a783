package org.tailcast.vm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java function that a program can call. It runs on the thread of the run, which is not the one
 * that started it.
 *
 * @param arity how many arguments it takes. In a {@code .tc} program it is curried, and takes
 *     {@code ()} if this is 0.
 * @param body its code
 */
public record HostFunction(int arity, Body body) {
  /** The code of a host function. */
  @FunctionalInterface
  public interface Body {
    /**
     * Returns a {@linkplain org.tailcast.vm value}, or null for the unit value. The arguments are
     * not checked, unless the program has cast the function to a type.
     *
     * @throws TailcastException.Raised raises its value in the program
     * @throws Exception any other ends the run with a {@link TailcastException.RunError} that has
     *     it as cause
     */
    @Nullable Object apply(List<Object> arguments) throws Exception;
  }

  /** Refuses a negative arity. */
  public HostFunction {
    if (arity < 0) {
      throw new IllegalArgumentException("the arity cannot be negative");
    }
  }
}
