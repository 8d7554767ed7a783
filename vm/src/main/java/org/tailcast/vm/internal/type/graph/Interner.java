package org.tailcast.vm.internal.type.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.InputLimit;

/**
 * Maps each regular tree to one object. A node whose parts are all interned is found by their
 * identity; one that leads to a cycle of drafts is found by bisimulation.
 */
public final class Interner<T extends Tree<T>> {
  private static final int OUTLINE_DEPTH = 2;

  private final Map<List<Object>, T> byParts = new HashMap<>();
  private final Map<Integer, List<T>> infiniteByOutline = new HashMap<>();

  private final boolean isLimited;
  private long steps;

  public Interner() {
    this(false);
  }

  private Interner(boolean isLimited) {
    this.isLimited = isLimited;
  }

  /** For the trees of an input: a long cycle of like nodes takes cubic time, so it is refused. */
  public static <T extends Tree<T>> Interner<T> limited() {
    return new Interner<>(true);
  }

  /** Returns the interned equal of a draft. The drafts that it reaches must not be used again. */
  public T intern(T draft) {
    Map<T, T> found = new HashMap<>();
    List<T> cyclic = new ArrayList<>();
    steps = 0;
    visit(draft, found, cyclic);
    List<T> fresh = new ArrayList<>();
    for (T node : cyclic) {
      T equal = findBisimilar(node);
      if (equal == null) {
        outlineGroup(node).add(node);
        fresh.add(node);
      } else {
        found.put(node, equal);
      }
    }
    for (T node : fresh) {
      for (int i = 0; i < node.parts.length; i++) {
        node.parts[i] = found.getOrDefault(node.parts[i], node.parts[i]);
      }
      node.interned = true;
      node.infinite = true;
      byParts.put(key(node), node);
    }
    return found.getOrDefault(draft, draft);
  }

  public int size() {
    return byParts.size();
  }

  /** Forgets every tree. Those in use stay valid, but an equal one may be interned again. */
  public void clear() {
    byParts.clear();
    infiniteByOutline.clear();
  }

  /** Interns what is acyclic, bottom up, and leaves the rest in {@code cyclic}. */
  private T visit(T node, Map<T, T> found, List<T> cyclic) {
    T known = node.interned ? node : found.putIfAbsent(node, node);
    if (known != null) {
      return known;
    }
    boolean partsInterned = true;
    for (int i = 0; i < node.parts.length; i++) {
      T part = visit(node.parts[i], found, cyclic);
      node.parts[i] = part;
      partsInterned &= part.interned;
      node.infinite |= part.infinite;
    }
    if (!partsInterned) {
      cyclic.add(node);
      return node;
    }
    T equal = byParts.putIfAbsent(key(node), node);
    if (equal != null) {
      found.put(node, equal);
      return equal;
    }
    node.interned = true;
    if (node.infinite) {
      outlineGroup(node).add(node);
    }
    return node;
  }

  private List<Object> key(T node) {
    List<Object> key = new ArrayList<>(Arrays.asList(node.parts));
    key.add(node.head());
    return key;
  }

  private @Nullable T findBisimilar(T node) {
    for (T candidate : outlineGroup(node)) {
      if (bisimilar(node, candidate, new HashSet<>())) {
        return candidate;
      }
    }
    return null;
  }

  private boolean bisimilar(T left, T right, Set<List<T>> assumed) {
    step();
    if (left == right || !assumed.add(List.of(left, right))) {
      return true;
    }
    if (left.parts.length != right.parts.length || !left.head().equals(right.head())) {
      return false;
    }
    for (int i = 0; i < left.parts.length; i++) {
      if (!bisimilar(left.parts[i], right.parts[i], assumed)) {
        return false;
      }
    }
    return true;
  }

  private List<T> outlineGroup(T node) {
    return infiniteByOutline.computeIfAbsent(
        outline(node, OUTLINE_DEPTH), unused -> new ArrayList<>());
  }

  /** A hash of the top of the unfolding, which does not depend on how cycles are tied. */
  private int outline(T node, int depth) {
    step();
    int hash = node.head().hashCode();
    for (int i = 0; depth > 0 && i < node.parts.length; i++) {
      hash = 31 * hash + outline(node.parts[i], depth - 1);
    }
    return hash;
  }

  private void step() {
    if (isLimited) {
      InputLimit.RECURSIVE_TYPES.require(++steps, null);
    }
  }
}
