package org.tailcast.vm.internal.type.set;

import org.jspecify.annotations.Nullable;

/** A few identities, as the key of a table. */
final class Key {
  private final long high;
  private final long low;

  Key(int first, int second, int third, int fourth) {
    high = ((long) first << Integer.SIZE) | second;
    low = ((long) third << Integer.SIZE) | fourth;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && high == key.high && low == key.low;
  }

  @Override
  public int hashCode() {
    long spread = 0x9e3779b97f4a7c15L;
    return Long.hashCode((high * spread + low) * spread);
  }
}
