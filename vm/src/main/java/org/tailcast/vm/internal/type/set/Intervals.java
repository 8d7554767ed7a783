package org.tailcast.vm.internal.type.set;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of integers, as the sorted points at which membership changes. */
public final class Intervals {
  static final Intervals NONE = new Intervals(false, new BigInteger[0]);
  static final Intervals ALL = new Intervals(true, new BigInteger[0]);

  /** The code points but the surrogates. */
  static final Intervals CHARACTERS =
      new Intervals(
          false,
          new BigInteger[] {
            BigInteger.ZERO,
            BigInteger.valueOf(Character.MIN_SURROGATE),
            BigInteger.valueOf(Character.MAX_SURROGATE + 1L),
            BigInteger.valueOf(Character.MAX_CODE_POINT + 1L)
          });

  /** Both ends are included, and null is no bound. */
  public record Range(@Nullable BigInteger least, @Nullable BigInteger greatest) {}

  private final boolean startsInside;
  private final BigInteger[] cuts;
  private final int hash;

  private Intervals(boolean startsInside, BigInteger[] cuts) {
    this.startsInside = startsInside;
    this.cuts = cuts;
    hash = Arrays.hashCode(cuts) + (startsInside ? 1 : 0);
  }

  static Intervals of(@Nullable BigInteger least, @Nullable BigInteger greatest) {
    Intervals above = least == null ? ALL : new Intervals(false, new BigInteger[] {least});
    if (greatest == null) {
      return above;
    }
    Intervals below = new Intervals(true, new BigInteger[] {greatest.add(BigInteger.ONE)});
    return above.combine(Connective.INTERSECTION, below);
  }

  public boolean isEmpty() {
    return !startsInside && cuts.length == 0;
  }

  public boolean isAll() {
    return startsInside && cuts.length == 0;
  }

  public boolean contains(BigInteger value) {
    return startsInside == (cutsUpTo(value) % 2 == 0);
  }

  /** Whether the two are disjoint. */
  boolean misses(Intervals other) {
    if (cuts.length > other.cuts.length) {
      return other.misses(this);
    }
    for (int i = startsInside ? -1 : 0; i < cuts.length; i += 2) {
      int next = i < 0 ? 0 : other.cutsUpTo(cuts[i]);
      boolean startsInOther = other.startsInside == (next % 2 == 0);
      boolean entersOther =
          next < other.cuts.length
              && (i + 1 == cuts.length || other.cuts[next].compareTo(cuts[i + 1]) < 0);
      if (startsInOther || entersOther) {
        return false;
      }
    }
    return true;
  }

  private int cutsUpTo(BigInteger value) {
    int found = Arrays.binarySearch(cuts, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    for (int i = startsInside ? -1 : 0; i < cuts.length; i += 2) {
      BigInteger greatest = i + 1 < cuts.length ? cuts[i + 1].subtract(BigInteger.ONE) : null;
      ranges.add(new Range(i < 0 ? null : cuts[i], greatest));
    }
    return ranges;
  }

  int countUpToTwo() {
    boolean isOne =
        !startsInside && cuts.length == 2 && cuts[0].add(BigInteger.ONE).equals(cuts[1]);
    return isEmpty() ? 0 : isOne ? 1 : 2;
  }

  /** The least interval that holds a set that is not empty. */
  public Range hull() {
    List<Range> ranges = ranges();
    return new Range(ranges.get(0).least(), ranges.get(ranges.size() - 1).greatest());
  }

  /** A member of a set that has one: the least from a point on, if there is any. */
  BigInteger example(BigInteger from) {
    if (contains(from)) {
      return from;
    }
    int next = cutsUpTo(from);
    return next < cuts.length ? cuts[next] : cuts[cuts.length - 1].subtract(BigInteger.ONE);
  }

  Intervals combine(Connective connective, Intervals other) {
    if (other.cuts.length == 0
        && connective.holds(true, other.startsInside)
        && !connective.holds(false, other.startsInside)) {
      return this;
    }
    if (isEmpty()) {
      return connective == Connective.UNION ? other : NONE;
    }
    boolean left = startsInside;
    boolean right = other.startsInside;
    boolean start = connective.holds(left, right);
    List<BigInteger> merged = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < cuts.length || j < other.cuts.length) {
      int order =
          i == cuts.length ? 1 : j == other.cuts.length ? -1 : cuts[i].compareTo(other.cuts[j]);
      BigInteger cut = order <= 0 ? cuts[i] : other.cuts[j];
      boolean before = connective.holds(left, right);
      if (order <= 0) {
        left = !left;
        i++;
      }
      if (order >= 0) {
        right = !right;
        j++;
      }
      if (connective.holds(left, right) != before) {
        merged.add(cut);
      }
    }
    return new Intervals(start, merged.toArray(new BigInteger[0]));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Intervals set
        && startsInside == set.startsInside
        && Arrays.equals(cuts, set.cuts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
