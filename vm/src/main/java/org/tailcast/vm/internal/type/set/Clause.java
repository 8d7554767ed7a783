package org.tailcast.vm.internal.type.set;

import java.util.List;

/** One path of a diagram: what is in all the positive literals and in none of the negative. */
public record Clause(List<Literal> positives, List<Literal> negatives) {}
