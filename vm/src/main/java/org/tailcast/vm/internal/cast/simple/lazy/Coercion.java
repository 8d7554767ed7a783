package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.type.graph.Tree;

/**
 * A coercion in normal form: at most a projection, then a middle, then an injection or a failure.
 *
 * <p>A <i>region</i> is a coercion and its parts through tuples: all that one application checks at
 * once. The parts of a function or a guarded reference each start a region of their own. Within a
 * region each check has a <i>rank</i>, the place of its cast in the chain that was composed, and
 * checks run by rank, then from left to right.
 */
abstract sealed class Coercion extends Tree<Coercion> implements Cast
    permits Identity, Projection, Injection, Mismatch, TupleCoercion, Wrapper, MonotonicCoercion {
  private static final int UNKNOWN = -1;

  final LazyCasts system;

  private int passes = UNKNOWN;
  private int size = UNKNOWN;

  // Each cast site has its own label, hence its own coercion, so this is a cache for the site.
  private @Nullable Cast lastPending;
  private Coercion lastComposition = this;

  Coercion(LazyCasts system, Coercion... parts) {
    super(parts);
    this.system = system;
  }

  /** Applies this coercion from left to right, whatever the ranks. */
  abstract Object convert(Object value);

  /** Runs the checks of this region up to a rank. Repeating a check that has passed is harmless. */
  void check(Object value, int lastRank) {}

  /** Adds the ranks of this region, in the order in which {@link #convert} meets them. */
  void collectRanks(List<Integer> ranks) {}

  /** A draft of this region with other ranks. */
  Coercion rerank(IntUnaryOperator newRank) {
    return this;
  }

  /** Whether this coercion does nothing provided that its parts do nothing. */
  boolean onlyDelegates() {
    return false;
  }

  final void setPart(int index, Coercion part) {
    parts[index] = part;
  }

  final List<Integer> ranks() {
    List<Integer> ranks = new ArrayList<>();
    collectRanks(ranks);
    return ranks;
  }

  @Override
  public final Object apply(Object value) {
    checkByRank(value);
    return convert(value);
  }

  /** Makes a pass for each rank if left to right is the wrong order, which is rare. */
  final void checkByRank(Object value) {
    if (passes == UNKNOWN) {
      passes = countPasses();
    }
    for (int rank = 0; rank < passes; rank++) {
      check(value, rank);
    }
  }

  private int countPasses() {
    boolean ascending = true;
    int highest = 0;
    for (int rank : ranks()) {
      ascending &= rank >= highest;
      highest = Math.max(highest, rank);
    }
    return ascending ? 0 : highest + 1;
  }

  @Override
  public final Coercion before(Cast pending) {
    if (pending != lastPending) {
      lastComposition = system.compose(this, (Coercion) pending);
      lastPending = pending;
    }
    return lastComposition;
  }

  @Override
  public final boolean isIdentity() {
    return this instanceof Identity;
  }

  @Override
  public final int size() {
    if (size == UNKNOWN) {
      size = reachable(true).size();
    }
    return size;
  }

  /** This coercion and all that it reaches, with or without what is already interned. */
  final List<Coercion> reachable(boolean withInterned) {
    List<Coercion> nodes = new ArrayList<>(List.of(this));
    Set<Coercion> seen = new HashSet<>(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      for (Coercion part : nodes.get(i).parts) {
        if ((withInterned || !part.isInterned()) && seen.add(part)) {
          nodes.add(part);
        }
      }
    }
    return nodes;
  }

  @Override
  public final String toString() {
    return CoercionPrinter.print(this);
  }
}
