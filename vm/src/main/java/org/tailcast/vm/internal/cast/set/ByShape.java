package org.tailcast.vm.internal.cast.set;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Shape;

/** Something that is worked out once for each shape of record. */
final class ByShape<T> {
  /** A host can make records with ever new labels, so past this the table starts afresh. */
  private static final int TABLE_LIMIT = 1_000;

  private record Entry<T>(Shape shape, T value) {}

  private final Function<Shape, T> compute;
  private final Map<Shape, Entry<T>> known = new HashMap<>();
  private @Nullable Entry<T> last;

  ByShape(Function<Shape, T> compute) {
    this.compute = compute;
  }

  T get(Shape shape) {
    Entry<T> entry = last;
    return (entry != null && entry.shape() == shape) ? entry.value() : find(shape);
  }

  private T find(Shape shape) {
    Entry<T> entry = known.get(shape);
    if (entry == null) {
      if (known.size() > TABLE_LIMIT) {
        known.clear();
      }
      entry = new Entry<>(shape, compute.apply(shape));
      known.put(shape, entry);
    }
    last = entry;
    return entry.value();
  }
}
