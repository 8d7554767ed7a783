package org.tailcast.vm.internal.type.set;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a type has a value, by looking for one.
 *
 * <p>Values are finite, so a type is assumed empty while it is being searched. A value that is
 * found is final. "Empty" is provisional until the outermost search ends, and is taken back if a
 * type that was assumed empty at the time turns out to have a value.
 */
final class Emptiness {
  private final SetTypes types;
  private final List<SetType> trail = new ArrayList<>();

  Emptiness(SetTypes types) {
    this.types = types;
  }

  @Nullable Object example(SetType type) {
    if (type.example != null || type.knownEmpty) {
      return type.example;
    }
    int mark = trail.size();
    type.knownEmpty = true;
    trail.add(type);
    boolean provedEmpty = false;
    try {
      type.example = search(type);
      provedEmpty = type.example == null;
      return type.example;
    } finally {
      while (!provedEmpty && trail.size() > mark) {
        trail.remove(trail.size() - 1).knownEmpty = false;
      }
      if (mark == 0) {
        trail.clear();
      }
    }
  }

  private @Nullable Object search(SetType type) {
    Object found = type.someConstant();
    if (found == null) {
      found = types.products().example(type);
    }
    if (found == null && type.diagram(Constructor.RECORD) != Diagram.NONE) {
      found = types.records().example(type);
    }
    return found != null ? found : opaque(type);
  }

  private @Nullable Object opaque(SetType type) {
    if (types.arrows().hasFunction(type)) {
      return opaque(type, Constructor.ARROW);
    }
    for (Constructor kind : Constructor.CELLS) {
      if (type.diagram(kind) != Diagram.NONE && !types.cells().clauses(type, kind).isEmpty()) {
        return opaque(type, kind);
      }
    }
    return null;
  }

  private Object opaque(SetType type, Constructor kind) {
    return new Example.Opaque(kind, types.of(kind, type.diagram(kind)));
  }
}
