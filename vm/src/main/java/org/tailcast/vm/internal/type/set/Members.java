package org.tailcast.vm.internal.type.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finite set of the constants of one {@link Sort}, or all of them but a finite set. */
public final class Members {
  static final Members NONE = new Members(false, new String[0]);
  static final Members ALL = new Members(true, new String[0]);

  private final boolean cofinite;
  private final String[] keys;
  private final int hash;
  private final int longestKey;

  private Members(boolean cofinite, String[] sortedKeys) {
    this.cofinite = cofinite;
    keys = sortedKeys;
    int longest = -1;
    for (String key : keys) {
      longest = Math.max(longest, key.length());
    }
    longestKey = longest;
    hash = Arrays.hashCode(keys) + (cofinite ? 1 : 0);
  }

  static Members only(String key) {
    return new Members(false, new String[] {key});
  }

  /** Whether {@link #keys} are the constants left out. */
  public boolean isCofinite() {
    return cofinite;
  }

  public List<String> keys() {
    return Collections.unmodifiableList(Arrays.asList(keys));
  }

  /** Its length, or -1 if there is none. */
  int longestKey() {
    return longestKey;
  }

  public boolean isEmpty() {
    return !cofinite && keys.length == 0;
  }

  public boolean isAll() {
    return cofinite && keys.length == 0;
  }

  public boolean contains(String key) {
    return cofinite != (Arrays.binarySearch(keys, key) >= 0);
  }

  /** Whether the two are disjoint. */
  boolean misses(Members other) {
    if (cofinite || (!other.cofinite && other.keys.length < keys.length)) {
      return !other.cofinite && other.misses(this);
    }
    for (String key : keys) {
      if (other.contains(key)) {
        return false;
      }
    }
    return true;
  }

  Members combine(Connective connective, Members other) {
    boolean rest = connective.holds(cofinite, other.cofinite);
    // Where a set's own exceptions cannot show in the result, a large set costs only look-ups.
    boolean leftShows = connective.holds(!cofinite, other.cofinite) != rest;
    boolean rightShows = connective.holds(cofinite, !other.cofinite) != rest;
    if (leftShows && other.keys.length == 0) {
      return rest == cofinite ? this : new Members(rest, keys);
    }
    if ((!leftShows && other.keys.length == 0) || (!rightShows && keys.length == 0)) {
      return rest ? ALL : NONE;
    }
    List<String> exceptions = new ArrayList<>();
    String[] left =
        leftShows || (!rightShows && keys.length < other.keys.length) ? keys : NONE.keys;
    String[] right = rightShows || (!leftShows && left.length == 0) ? other.keys : NONE.keys;
    int i = 0;
    int j = 0;
    while (i < left.length || j < right.length) {
      int order = i == left.length ? 1 : j == right.length ? -1 : left[i].compareTo(right[j]);
      String key = order <= 0 ? left[i] : right[j];
      boolean inLeft = left.length == 0 ? contains(key) : cofinite != (order <= 0);
      boolean inRight = right.length == 0 ? other.contains(key) : other.cofinite != (order >= 0);
      if (connective.holds(inLeft, inRight) != rest) {
        exceptions.add(key);
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return new Members(rest, exceptions.toArray(NONE.keys));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Members set
        && cofinite == set.cofinite
        && Arrays.equals(keys, set.keys);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
