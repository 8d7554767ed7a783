package org.tailcast.vm.internal.bytecode;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list that shares its array with the longer lists that are made from it. */
final class Prefix<T> extends AbstractList<T> implements RandomAccess {
  /** Null beyond the longest list that shares it. */
  private final @Nullable Object[] elements;

  private final int size;

  private Prefix(@Nullable Object[] elements, int size) {
    this.elements = elements;
    this.size = size;
  }

  /** As {@link List#copyOf}, which would not trust this class. */
  static <T> List<T> copyOf(List<T> list) {
    return list instanceof Prefix ? list : List.copyOf(list);
  }

  /** Takes time for the second list only, on average, if each list is extended once. */
  static <T> List<T> join(List<T> first, List<T> second) {
    int size = first.size() + second.size();
    if (second.isEmpty()) {
      return copyOf(first);
    }
    @Nullable Object[] elements =
        (first instanceof Prefix<T> prefix
                && size <= prefix.elements.length
                && prefix.elements[prefix.size] == null)
            ? prefix.elements
            : Arrays.copyOf(first.toArray(), 2 * size);
    System.arraycopy(second.toArray(), 0, elements, first.size(), second.size());
    return new Prefix<>(elements, size);
  }

  @Override
  @SuppressWarnings("unchecked")
  public T get(int index) {
    return (T) Objects.requireNonNull(elements[Objects.checkIndex(index, size)]);
  }

  @Override
  public int size() {
    return size;
  }
}
