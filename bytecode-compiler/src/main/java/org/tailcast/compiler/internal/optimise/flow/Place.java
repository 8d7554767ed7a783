package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A variable, an expression or a part of a value, with the shapes of all that can reach it. */
final class Place {
  /** Values flow to {@code target}: those with one head, or all of them. */
  record Edge(Place target, @Nullable Head filter) {}

  // A large program has millions of places, and most have one shape and one edge, or none.
  private List<Shape> shapes = List.of();
  private List<Edge> edges = List.of();

  /** One for each head, as it first arrived. */
  List<Shape> shapes() {
    return shapes;
  }

  List<Edge> edges() {
    return edges;
  }

  void add(Edge edge) {
    edges = with(edges, edge);
  }

  /** Adds a shape and returns null, unless one with its head is here already. */
  @Nullable Shape addIfAbsent(Shape shape) {
    Shape earlier = find(shape.head);
    if (earlier == null) {
      shapes = with(shapes, shape);
    }
    return earlier;
  }

  private static <T> List<T> with(List<T> list, T element) {
    if (list.size() < 2) {
      return list.isEmpty() ? List.of(element) : List.of(list.get(0), element);
    }
    List<T> longer = list.size() == 2 ? new ArrayList<>(list) : list;
    longer.add(element);
    return longer;
  }

  private @Nullable Shape find(Head head) {
    for (int i = 0; i < shapes.size(); i++) {
      if (shapes.get(i).head.equals(head)) {
        return shapes.get(i);
      }
    }
    return null;
  }

  Shape shape(Head head) {
    return Objects.requireNonNull(find(head)).representative();
  }

  /** Null if no value can come here, or values with different heads. */
  @Nullable Shape onlyShape() {
    return shapes.size() == 1 ? shapes.get(0).representative() : null;
  }
}
