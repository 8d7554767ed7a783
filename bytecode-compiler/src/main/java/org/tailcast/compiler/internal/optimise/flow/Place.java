package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A variable, an expression or a part of a value, with the shapes of all that can reach it. */
final class Place {
  /** Values flow to {@code target}: those with one head, or all of them. */
  record Edge(Place target, @Nullable Head filter) {}

  final Map<Head, Shape> shapes = new LinkedHashMap<>(2);
  final List<Edge> edges = new ArrayList<>(2);

  Shape shape(Head head) {
    return Objects.requireNonNull(shapes.get(head)).representative();
  }

  /** Null if no value can come here, or values with different heads. */
  @Nullable Shape onlyShape() {
    return shapes.size() == 1 ? shapes.values().iterator().next().representative() : null;
  }
}
