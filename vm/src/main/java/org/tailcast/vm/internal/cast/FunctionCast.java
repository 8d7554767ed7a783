package org.tailcast.vm.internal.cast;

/** The cast that a {@link CastFunction} carries. */
public interface FunctionCast {
  /** How many arguments a call must have before this cast fires. */
  int arity();

  /** Casts the boxed arguments in place, and returns the cast for the result. */
  Cast enter(Object[] arguments);
}
