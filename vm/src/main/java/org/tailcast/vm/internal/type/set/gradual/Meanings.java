package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Node;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;

/** Works out the static type that a written one stands for. */
final class Meanings {
  private record Unfilled(Node node, GradualType type, Reading reading) {}

  private final SetTypes sets;
  private final Reifier reifier;
  private final Map<List<Object>, Node> nodes = new HashMap<>();
  private final Queue<Unfilled> unfilled = new ArrayDeque<>();
  private int openBinders;

  Meanings(SetTypes sets, Reifier reifier) {
    this.sets = sets;
    this.reifier = reifier;
  }

  SetType of(GradualType type, Reading reading) {
    SetType meaning = resolve(type, reading);
    // An entry goes only once it is done, so that running out of budget leaves none half made.
    for (Unfilled next = unfilled.peek(); next != null; next = unfilled.peek()) {
      next.node().fill(resolve(next.type(), next.reading()));
      unfilled.remove();
    }
    return meaning;
  }

  private static Reading simplest(GradualType type, Reading reading) {
    return type.isStatic() ? Reading.UPPER : reading;
  }

  private SetType resolve(GradualType type, Reading asked) {
    Reading reading = simplest(type, asked);
    SetType meaning = type.meanings.get(reading);
    if (meaning == null) {
      meaning = compute(type, reading);
      type.meanings.put(reading, meaning);
    }
    return meaning;
  }

  private SetType compute(GradualType type, Reading reading) {
    return switch (type.form) {
      case UNKNOWN ->
          reading == Reading.HELD ? wrapped() : reading.putsAny() ? sets.any() : sets.empty();
      case BASIC, VARIABLE ->
          throw new IllegalStateException("a basic type is made with its meaning");
      case UNION -> sets.unionAll(resolveParts(type, reading));
      case INTERSECTION -> sets.intersectAll(resolveParts(type, reading));
      case NEGATION -> sets.negate(resolve(type.part(0), reading.underNegation()));
      case PAIR -> sets.pair(node(type.part(0), reading), node(type.part(1), reading));
      case ARROW -> sets.arrow(node(type.part(0), reading.inDomain()), node(type.part(1), reading));
      case RECORD -> record(type, reading);
      case REF, ARRAY -> cell(type, reading);
      case REC, ALIAS -> unfold(type, reading);
    };
  }

  private List<SetType> resolveParts(GradualType type, Reading reading) {
    List<SetType> parts = new ArrayList<>();
    for (GradualType part : type.parts()) {
      // In a bound such as "? & T", the ? does not show that a cast has been passed.
      boolean isBound =
          reading == Reading.HELD
              && type.form == GradualType.Form.INTERSECTION
              && part.form == GradualType.Form.UNKNOWN;
      parts.add(isBound ? sets.any() : resolve(part, reading));
    }
    return parts;
  }

  private SetType record(GradualType type, Reading reading) {
    List<Node> fields = new ArrayList<>();
    for (GradualType field : type.parts()) {
      fields.add(node(field, reading));
    }
    return sets.record(type.signature(), fields);
  }

  /**
   * Cells are invariant, so one with a {@code ?} has no least or greatest form but none and all.
   */
  private SetType cell(GradualType type, Reading reading) {
    if (type.isStatic() || reading == Reading.ERASED || reading == Reading.HELD) {
      return sets.cell(type.form.kind(), node(type.part(0), Reading.ERASED));
    }
    return reading == Reading.UPPER ? sets.all(type.form.kind()) : sets.empty();
  }

  /** All values, with a type for the functions and cells that allows every use. */
  private SetType wrapped() {
    Node any = sets.node(sets.any());
    SetType cells = sets.union(sets.cell(Constructor.REF, any), sets.cell(Constructor.ARRAY, any));
    return sets.treesOf(sets.union(sets.arrow(any, any), cells));
  }

  private SetType unfold(GradualType binder, Reading reading) {
    openBinders++;
    try {
      SetType meaning = resolve(binder.part(0), reading);
      if (binder.isStatic()) {
        reifier.suggest(meaning, binder);
      }
      return meaning;
    } finally {
      openBinders--;
    }
  }

  /** A part that may lead back to a binder that is being unfolded has to wait. */
  private Node node(GradualType part, Reading asked) {
    Reading reading = simplest(part, asked);
    List<Object> key = List.of(part, reading);
    Node node = nodes.get(key);
    if (node != null) {
      return node;
    }
    if (openBinders == 0 || !part.showsBinder || part.meanings.containsKey(reading)) {
      return sets.node(resolve(part, reading));
    }
    node = sets.newNode();
    nodes.put(key, node);
    unfilled.add(new Unfilled(node, part, reading));
    return node;
  }
}
