package org.tailcast.compiler.internal.frontend;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map of names that is cheap to extend, for the top level of a REPL. It is a stack of
 * layers, each at most half the size of the next, so a name is copied a logarithmic number of
 * times.
 */
public final class Definitions<T> {
  private final Map<String, T> layer;
  private final @Nullable Definitions<T> older;

  public Definitions() {
    this(Map.of(), null);
  }

  private Definitions(Map<String, T> layer, @Nullable Definitions<T> older) {
    this.layer = layer;
    this.older = older;
  }

  public @Nullable T get(String name) {
    T meaning = layer.get(name);
    return (meaning != null || older == null) ? meaning : older.get(name);
  }

  /** The added names hide these. */
  public Definitions<T> with(Map<String, ? extends T> added) {
    if (added.isEmpty()) {
      return this;
    }
    Map<String, T> merged = new HashMap<>(added);
    Definitions<T> rest = this;
    for (; rest != null && rest.layer.size() < 2 * merged.size(); rest = rest.older) {
      for (Map.Entry<String, T> entry : rest.layer.entrySet()) {
        merged.putIfAbsent(entry.getKey(), entry.getValue());
      }
    }
    return new Definitions<>(merged, rest);
  }

  public Set<String> names() {
    Set<String> names = older == null ? new HashSet<>() : older.names();
    names.addAll(layer.keySet());
    return names;
  }
}
