package org.tailcast.lattice.internal;

import java.util.BitSet;
import java.util.List;

/** A program with some of its types made unknown. */
public final class Variant {
  private final Lattice lattice;
  private final BitSet kept;

  Variant(Lattice lattice, BitSet kept) {
    this.lattice = lattice;
    this.kept = kept;
  }

  public String text() {
    return lattice.text(kept);
  }

  /** The share of the written types that it keeps, from 0 to 1. */
  public double share() {
    return kept.cardinality() / (double) Math.max(1, lattice.height());
  }

  /** How many types it keeps of each annotation. */
  public List<Integer> kept() {
    return lattice.keptOfEachAnnotation(kept);
  }
}
