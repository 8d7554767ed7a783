package org.tailcast.vm.internal.cast.simple;

import java.util.ArrayDeque;
import java.util.Queue;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Vectors;

/**
 * Refines monotonic vectors. Casting the elements of one may refine others, or itself again; those
 * wait in a queue, so that cycles end and a long list needs no Java stack.
 */
final class MonotonicHeap {
  private record Refinement(MonotonicVector vector, Cast cast, Representation result) {}

  private final SimpleCasts system;
  private final Queue<Refinement> queue = new ArrayDeque<>();
  private boolean draining;

  MonotonicHeap(SimpleCasts system) {
    this.system = system;
  }

  void refine(MonotonicVector vector, Type target, BlameLabel label) {
    Type current = vector.elementType;
    Type refined = system.types().meet(current, target.part(0));
    if (refined == null) {
      Type actual = system.types().of(target.constructor(), current);
      throw system.blame(label, target, vector, actual);
    }
    if (refined == current) {
      return;
    }
    vector.elementType = refined;
    Cast cast = system.make(current, refined, label);
    queue.add(new Refinement(vector, cast, refined.representation()));
    if (!draining) {
      drain();
    }
  }

  private void drain() {
    draining = true;
    try {
      for (Refinement next = queue.poll(); next != null; next = queue.poll()) {
        Object old = next.vector().elements;
        int length = Vectors.length(old);
        Object converted = Vectors.allocate(next.result(), length);
        for (int i = 0; i < length; i++) {
          Vectors.set(converted, i, next.cast().apply(Vectors.get(old, i)));
        }
        next.vector().elements = converted;
      }
    } finally {
      draining = false;
      queue.clear();
    }
  }
}
