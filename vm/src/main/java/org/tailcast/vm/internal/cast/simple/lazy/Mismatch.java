package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Type;

/** {@code middle ; fail l}. It waits for its value, as the middle or the callee may fail first. */
final class Mismatch extends Coercion {
  final Type source;
  final Type target;
  final BlameLabel label;
  final int rank;

  Mismatch(Coercion middle, Type source, Type target, BlameLabel label, int rank) {
    super(middle.system, middle);
    this.source = source;
    this.target = target;
    this.label = label;
    this.rank = rank;
  }

  Coercion middle() {
    return parts[0];
  }

  @Override
  Object convert(Object value) {
    throw blame(value);
  }

  @Override
  void check(Object value, int lastRank) {
    middle().check(value, lastRank);
    if (rank <= lastRank) {
      throw blame(value);
    }
  }

  private Blame blame(Object value) {
    String expected = Objects.requireNonNullElse(label.writtenTarget(), target.toString());
    return system.blame(label, expected, middle().convert(value), source);
  }

  @Override
  void collectRanks(List<Integer> ranks) {
    middle().collectRanks(ranks);
    ranks.add(rank);
  }

  @Override
  Coercion rerank(IntUnaryOperator newRank) {
    return new Mismatch(middle().rerank(newRank), source, target, label, newRank.applyAsInt(rank));
  }

  @Override
  protected Object head() {
    return List.of(Mismatch.class, source, target, label, rank);
  }
}
