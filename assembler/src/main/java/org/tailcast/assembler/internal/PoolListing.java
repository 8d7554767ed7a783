package org.tailcast.assembler.internal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Writes the operands that index one pool. An entry is written out where the assembler would give
 * it its index anyway; any other is declared, in order, before the instruction that needs it.
 */
final class PoolListing {
  private final String kind;
  private final int size;
  private final Listing listing;
  private final Entries entries;
  private final BitSet named = new BitSet();
  private int listed;

  /** How the entries of a pool are written. */
  interface Entries {
    String operand(int index, PoolListing pool);

    default String declaration(int index, PoolListing pool) {
      return operand(index, pool);
    }

    /** Whether every use of the entry may spell it out. */
    boolean needsNoName(int index);
  }

  PoolListing(String kind, int size, Entries entries, Listing listing) {
    this.kind = kind;
    this.size = size;
    this.entries = entries;
    this.listing = listing;
  }

  /** For a pool in which an operand that is written out means the first entry that equals it. */
  static <T> PoolListing ofValues(
      String kind,
      List<T> values,
      Function<T, String> operand,
      Function<T, String> declaration,
      Predicate<T> fitsAnOperand,
      Listing listing) {
    BitSet first = new BitSet();
    Set<T> seen = new HashSet<>();
    for (int index = 0; index < values.size(); index++) {
      first.set(index, seen.add(values.get(index)) && fitsAnOperand.test(values.get(index)));
    }
    Entries entries =
        new Entries() {
          @Override
          public String operand(int index, PoolListing pool) {
            return operand.apply(values.get(index));
          }

          @Override
          public String declaration(int index, PoolListing pool) {
            return declaration.apply(values.get(index));
          }

          @Override
          public boolean needsNoName(int index) {
            return first.get(index);
          }
        };
    return new PoolListing(kind, values.size(), entries, listing);
  }

  String operand(int index) {
    declareUpTo(entries.needsNoName(index) ? index : index + 1);
    listed = Math.max(listed, index + 1);
    return named.get(index) ? name(index) : entries.operand(index, this);
  }

  String name(int index) {
    return kind + index;
  }

  void declareTheRest() {
    declareUpTo(size);
  }

  private void declareUpTo(int end) {
    for (; listed < end; listed++) {
      named.set(listed);
      listing.indented("." + kind + " " + name(listed) + " = " + entries.declaration(listed, this));
    }
  }
}
