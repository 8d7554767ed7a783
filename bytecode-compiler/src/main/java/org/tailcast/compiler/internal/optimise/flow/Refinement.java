package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/**
 * The types that a solved flow graph justifies.
 *
 * <p>Under lazy D a value in Dyn keeps its type K, and leaves for T by the cast from K to T. So a
 * Dyn can become S if casting each K that reaches it to S, and on to T, acts as that one cast does.
 * It does if K and S have one head and differ only where values come out, with S the less precise.
 */
final class Refinement {
  private final Types types;
  private final FlowGraph graph;
  private final Type dyn;

  /** The shapes that two casts may see at different types, even after refinement. */
  private final Set<Shape> varied = new HashSet<>();

  private final Map<List<Object>, Type> finished = new HashMap<>();

  Refinement(FlowGraph graph, Types types) {
    this.types = types;
    this.graph = graph;
    dyn = types.of(Constructor.DYN);
    Map<Shape, List<Shape>> holders = new HashMap<>();
    Deque<Shape> found = new ArrayDeque<>();
    for (Shape shape : graph.shapes()) {
      boolean isVaried = shape.isRagged() || shape.keepsItsTypes;
      for (int i = shape.typedParts.nextSetBit(0); i >= 0; i = shape.typedParts.nextSetBit(i + 1)) {
        Shape part = shape.parts.get(i).onlyShape();
        isVaried |= part == null;
        if (part != null) {
          holders.computeIfAbsent(part, unused -> new ArrayList<>()).add(shape);
        }
      }
      if (isVaried) {
        found.add(shape);
      }
    }
    for (Shape shape = found.poll(); shape != null; shape = found.poll()) {
      if (varied.add(shape)) {
        found.addAll(holders.getOrDefault(shape, List.of()));
      }
    }
  }

  /** Whether one type can stand for all the values of a shape. */
  boolean hasOneType(Shape shape) {
    for (int i = shape.typedParts.nextSetBit(0); i >= 0; i = shape.typedParts.nextSetBit(i + 1)) {
      Shape part = shape.parts.get(i).onlyShape();
      if (!shape.head.isCovariantIn(i) && (part == null || varied.contains(part))) {
        return false;
      }
    }
    return !shape.isRagged() && !shape.keepsItsTypes;
  }

  /** The type of a place that has none, or Dyn if its values have no type in common. */
  Type of(Place place) {
    return refine(dyn, place);
  }

  /** The type that the values of a shape, of those that have so many parts, have in common. */
  Type of(Shape shape, int width) {
    List<Type> parts = new ArrayList<>();
    for (Place part : shape.parts.subList(0, width)) {
      parts.add(of(part));
    }
    return types.of(shape.head.constructor(), parts);
  }

  /** Fills in each Dyn of a type that a cast has imposed on a place. */
  Type refine(Type type, Place place) {
    Shape shape = shapeFor(type, place);
    if (shape == null) {
      return type;
    }
    List<Object> key = List.of(type, shape);
    Type refined = finished.get(key);
    if (refined == null) {
      refined = types.intern(draft(type, place, new HashMap<>()));
      finished.put(key, refined);
    }
    return refined;
  }

  /** Null if the type stays as it is. */
  private @Nullable Shape shapeFor(Type type, Place place) {
    if (!type.is(Constructor.DYN)) {
      return type.partCount() == 0 ? null : place.shape(Head.of(type));
    }
    Shape shape = place.onlyShape();
    return (shape != null && hasOneType(shape)) ? shape : null;
  }

  private Type draft(Type type, Place place, Map<List<Object>, Type> drafts) {
    graph.spend();
    Shape shape = shapeFor(type, place);
    if (shape == null) {
      return type;
    }
    List<Object> key = List.of(type, shape);
    Type known = finished.getOrDefault(key, drafts.get(key));
    if (known != null) {
      return known;
    }
    Type draft = Type.placeholder();
    drafts.put(key, draft);
    boolean isDyn = type == dyn;
    List<Type> parts = new ArrayList<>();
    for (int i = 0; i < (isDyn ? shape.parts.size() : type.partCount()); i++) {
      parts.add(draft(isDyn ? dyn : type.part(i), shape.parts.get(i), drafts));
    }
    draft.define(shape.head.constructor(), parts);
    return draft;
  }
}
