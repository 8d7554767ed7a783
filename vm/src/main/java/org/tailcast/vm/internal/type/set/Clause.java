package org.tailcast.vm.internal.type.set;

import java.util.List;

/** One path of a diagram: what is in all the positive literals and in none of the negative. */
public record Clause(List<Literal> positives, List<Literal> negatives) {
  /** The domains of its arrows, or the contents of its cells. */
  public List<SetType> lefts() {
    return positives.stream().map(Literal::left).toList();
  }
}
