package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * {@code mref T l ; rest}: makes the run-time type of a monotonic vector at least as precise as the
 * target's. Each step keeps its own label, so composition keeps a list, of distinct types.
 */
final class MonotonicCoercion extends Coercion {
  final Type target;
  final BlameLabel label;
  final int rank;

  MonotonicCoercion(Type target, BlameLabel label, int rank, Coercion rest) {
    super(rest.system, rest);
    this.target = target;
    this.label = label;
    this.rank = rank;
  }

  Coercion rest() {
    return parts[0];
  }

  @Override
  Object convert(Object value) {
    system.refine(value, target, label);
    return rest().convert(value);
  }

  @Override
  void check(Object value, int lastRank) {
    if (rank <= lastRank) {
      system.refine(value, target, label);
      rest().check(value, lastRank);
    }
  }

  @Override
  void collectRanks(List<Integer> ranks) {
    ranks.add(rank);
    rest().collectRanks(ranks);
  }

  @Override
  Coercion rerank(IntUnaryOperator newRank) {
    return new MonotonicCoercion(target, label, newRank.applyAsInt(rank), rest().rerank(newRank));
  }

  @Override
  protected Object head() {
    return List.of(MonotonicCoercion.class, target, label, rank);
  }
}
