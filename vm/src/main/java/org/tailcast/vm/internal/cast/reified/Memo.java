package org.tailcast.vm.internal.cast.reified;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table of results that starts afresh when it is full, as run-time types have no bound. */
final class Memo<V> {
  private static final int LIMIT = 8192;

  private final Map<List<?>, V> results = new HashMap<>();

  @Nullable V get(List<?> key) {
    return results.get(key);
  }

  V put(List<?> key, V result) {
    if (results.size() == LIMIT) {
      results.clear();
    }
    results.put(key, result);
    return result;
  }
}
