package org.tailcast.vm;

import java.util.List;

/**
 * A tuple, as the host sees it.
 *
 * @param fields one value or more; two or more for a {@code .tc} program
 */
public record Tuple(List<Object> fields) {
  /** Copies the fields. */
  public Tuple {
    if (fields.isEmpty()) {
      throw new IllegalArgumentException("a tuple needs a field");
    }
    fields = List.copyOf(fields);
  }

  /** The tuple of these fields. */
  public static Tuple of(Object... fields) {
    return new Tuple(List.of(fields));
  }
}
