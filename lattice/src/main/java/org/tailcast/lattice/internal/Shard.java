package org.tailcast.lattice.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part {@code index} of {@code count}, from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (index < 1 || index > count) {
      throw new SweepFailure("--shard I/N needs an I from 1 to N");
    }
  }

  public static Shard parse(String text) {
    Matcher numbers = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text);
    if (!numbers.matches()) {
      throw new SweepFailure("--shard takes I/N, such as 2/8, not " + text);
    }
    return new Shard(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
  }

  /** Every part has both ends, which it needs to judge answers and times. */
  boolean has(int variant, int variants) {
    return variant == 0 || variant == variants - 1 || (variant - 1) % count == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
