package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * The places of a program, and what flows between them. Flow has a direction at the top of a value,
 * so that an Int which is also put among Bools stays an Int. Below the top it goes both ways.
 */
final class FlowGraph {
  /** Types that share parts can be exponentially larger than the program that has them. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  private record Arrival(Place place, Shape shape) {}

  private final Queue<Arrival> arrivals = new ArrayDeque<>();
  private final List<Shape> shapes = new ArrayList<>();

  /** A shape without parts has nothing to tell it from another with its head. */
  private final Map<Constructor, Shape> bases = new EnumMap<>(Constructor.class);

  /** Stands for no value. A place that has it beside another shape has no one type. */
  private final Shape unknown = new Shape(new Head(Constructor.DYN, 0));

  private long budget;

  FlowGraph(long budget) {
    this.budget = budget;
  }

  void spend() {
    if (--budget < 0) {
      throw new TooLarge();
    }
  }

  /** Every shape that stands for itself. */
  List<Shape> shapes() {
    List<Shape> representatives = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape.representative() == shape) {
        representatives.add(shape);
      }
    }
    return representatives;
  }

  void connect(Place source, Place target, @Nullable Head filter) {
    Place.Edge edge = new Place.Edge(target, filter);
    source.add(edge);
    for (Shape shape : source.shapes()) {
      send(shape, edge);
    }
  }

  private void send(Shape shape, Place.Edge edge) {
    spend();
    if (edge.filter() == null || edge.filter().equals(shape.head)) {
      arrivals.add(new Arrival(edge.target(), shape));
    }
  }

  /** Puts in a place a new shape, whose values have exactly this many parts. */
  Shape add(Place place, Head head, int parts) {
    Shape shape = addAtLeast(place, head, parts);
    shape.narrowest = parts;
    return shape;
  }

  Shape addAtLeast(Place place, Head head, int parts) {
    Shape shape = new Shape(head);
    for (int i = 0; i < parts; i++) {
      spend();
      shape.parts.add(new Place());
    }
    shapes.add(shape);
    arrivals.add(new Arrival(place, shape));
    return shape;
  }

  /** Keeps a place from getting a type, and with it those that it flows to. */
  void leaveDynamic(Place place) {
    arrivals.add(new Arrival(place, unknown));
  }

  /** Notes that a cast sees the values in a place at a type. */
  void impose(Place place, Type type) {
    impose(place, type, type.partCount() == 0 ? Map.of() : new HashMap<>());
  }

  private void impose(Place place, Type type, Map<Type, Shape> enclosing) {
    if (type.is(Constructor.DYN)) {
      return;
    }
    Shape known = type.partCount() == 0 ? bases.get(type.constructor()) : enclosing.get(type);
    if (known != null) {
      arrivals.add(new Arrival(place, known));
      return;
    }
    Shape shape = add(place, Head.of(type), type.partCount());
    if (type.partCount() == 0) {
      bases.put(type.constructor(), shape);
      return;
    }
    enclosing.put(type, shape);
    for (int i = 0; i < type.partCount(); i++) {
      shape.typedParts.set(i, !type.part(i).is(Constructor.DYN));
      impose(shape.parts.get(i), type.part(i), enclosing);
    }
    enclosing.remove(type);
  }

  /** Lets everything flow as far as it can. No shape is merged before this. */
  void solve() {
    for (Arrival next = arrivals.poll(); next != null; next = arrivals.poll()) {
      Shape shape = next.shape();
      Shape earlier = next.place().addIfAbsent(shape);
      if (earlier != null) {
        unify(earlier.representative(), shape.representative());
        continue;
      }
      for (Place.Edge edge : next.place().edges()) {
        send(shape, edge);
      }
    }
  }

  private void unify(Shape left, Shape right) {
    if (left == right) {
      return;
    }
    Shape wider = left.parts.size() >= right.parts.size() ? left : right;
    Shape other = wider == left ? right : left;
    wider.absorb(other);
    for (int i = 0; i < other.parts.size(); i++) {
      connect(wider.parts.get(i), other.parts.get(i), null);
      connect(other.parts.get(i), wider.parts.get(i), null);
    }
  }
}
