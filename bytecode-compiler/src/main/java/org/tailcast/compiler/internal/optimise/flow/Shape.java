package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Values with one head, and a place for each of their parts. Shapes that meet in a place become
 * one, so that all those values can be laid out alike.
 */
final class Shape {
  final Head head;
  final List<Place> parts = new ArrayList<>(2);

  /** The parts for which some cast has a type other than Dyn. */
  final BitSet typedParts = new BitSet();

  /** The fewest parts that a value has. A tuple that is only taken apart sets no bound. */
  int narrowest = Integer.MAX_VALUE;

  /** Whether blame may name the type that one of its values has kept. Set after all merging. */
  boolean keepsItsTypes;

  private Shape parent = this;

  Shape(Head head) {
    this.head = head;
  }

  /** Whether some values lack a part that others have, or that the program asks for. */
  boolean isRagged() {
    return narrowest != parts.size();
  }

  Shape representative() {
    Shape shape = this;
    while (shape.parent != shape) {
      shape.parent = shape.parent.parent;
      shape = shape.parent;
    }
    return shape;
  }

  /** The caller has to join the parts. */
  void absorb(Shape other) {
    other.parent = this;
    typedParts.or(other.typedParts);
    narrowest = Math.min(narrowest, other.narrowest);
  }
}
