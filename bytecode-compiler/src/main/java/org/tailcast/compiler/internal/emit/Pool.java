package org.tailcast.compiler.internal.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A list in which each entry stands once. */
final class Pool<T> {
  private final List<T> entries = new ArrayList<>();
  private final Map<T, Integer> indices = new HashMap<>();

  int indexOf(T entry) {
    Integer earlier = indices.putIfAbsent(entry, entries.size());
    if (earlier != null) {
      return earlier;
    }
    entries.add(entry);
    return entries.size() - 1;
  }

  List<T> entries() {
    return entries;
  }
}
