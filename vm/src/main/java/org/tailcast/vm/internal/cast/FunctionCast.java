package org.tailcast.vm.internal.cast;

/** The cast that a {@link CastFunction} carries. */
public interface FunctionCast {
  /** How many arguments a call must have before this cast fires. */
  int arity();

  /** Casts the boxed arguments in place, and returns the cast for the result. */
  Cast enter(Object[] arguments);

  /** Whether {@link #enter(Object, Object[])} can take so many arguments. */
  default boolean takes(int count) {
    return count == arity();
  }

  /** The same, for a call that gives the function under the cast all that it waits for. */
  default Cast enter(Object function, Object[] arguments) {
    return enter(arguments);
  }
}
