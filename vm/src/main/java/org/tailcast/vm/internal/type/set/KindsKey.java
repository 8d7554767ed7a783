package org.tailcast.vm.internal.type.set;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a type has of each kind, to look it up by. Every operation makes one, so it is flat. */
final class KindsKey {
  private final Intervals integers;
  private final Intervals characters;
  private final Members[] members;
  private final Diagram[] diagrams;
  private final int hash;

  KindsKey(Intervals integers, Intervals characters, Members[] members, Diagram[] diagrams) {
    this.integers = integers;
    this.characters = characters;
    this.members = members;
    this.diagrams = diagrams;
    int sum = 31 * integers.hashCode() + characters.hashCode();
    for (Members each : members) {
      sum = 31 * sum + each.hashCode();
    }
    for (Diagram each : diagrams) {
      sum = 8191 * sum + each.id;
    }
    hash = sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KindsKey key
        && Arrays.equals(diagrams, key.diagrams)
        && Arrays.equals(members, key.members)
        && integers.equals(key.integers)
        && characters.equals(key.characters);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
