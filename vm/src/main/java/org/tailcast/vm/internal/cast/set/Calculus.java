package org.tailcast.vm.internal.cast.set;

import java.util.List;

/** The two things in which the semantics differ: how casts compose, and what a call checks. */
sealed interface Calculus permits ExactCalculus, TwoTypeCalculus {
  /**
   * The casts of one call of a cast function.
   *
   * @param isUniform whether they are the same for every argument
   */
  record Call(Chain argument, Chain result, boolean isUniform) {}

  List<Link> withoutRepeats(List<Link> links);

  Call call(Chain chain, Object argument);

  boolean hasPolarity();
}
