package org.tailcast.vm.internal.runtime;

import org.tailcast.vm.internal.link.Routine;

/** The tier that can run any function, to which the others hand what they cannot. */
public interface BaselineTier extends Routine.Factory {
  /** Calls a function value, or a routine with all its parameters, and returns the boxed result. */
  Object call(Run run, Object function, Object[] arguments, long word);
}
