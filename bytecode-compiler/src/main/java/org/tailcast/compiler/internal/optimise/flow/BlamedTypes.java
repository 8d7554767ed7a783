package org.tailcast.compiler.internal.optimise.flow;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.optimise.flow.FlowAnalysis.Flow;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * Keeps as written every type that a message of blame could name: the part of a cast that a value
 * may fail, and the type of a function, box or vector that may fail. The whole target of a cast is
 * left free, since its label can say how that was written.
 */
final class BlamedTypes {
  /** Whether a cast tests values against a part of a type, or knows that they have it. */
  private enum Role {
    KNOWN,
    TESTED,
    BOTH;

    Role ofPart(Head head, int part) {
      if (head.isCovariantIn(part)) {
        return this;
      }
      if (head.constructor() != Constructor.FUNCTION || this == BOTH) {
        return BOTH;
      }
      return this == KNOWN ? TESTED : KNOWN;
    }
  }

  private record View(Type type, Shape shape) {
    // Spelled out: generating these for a record adds 25 ms to every run.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof View view && type == view.type && shape == view.shape;
    }

    @Override
    public int hashCode() {
      return 31 * type.hashCode() + shape.hashCode();
    }
  }

  private final FlowGraph graph;
  private final Set<List<Object>> walked = new HashSet<>();
  private final Set<View> views = new LinkedHashSet<>();
  private final Set<View> kept = new HashSet<>();

  private BlamedTypes(FlowGraph graph) {
    this.graph = graph;
  }

  static void keep(FlowAnalysis analysis) {
    BlamedTypes pass = new BlamedTypes(analysis.graph);
    for (FlowAnalysis.Passage cast : analysis.passages()) {
      Flow source = cast.source();
      Flow target = cast.target();
      if (source.isDynamic() && !target.isDynamic()) {
        pass.test(target.type(), source.place());
      }
      pass.walk(source.type(), source.place(), Role.KNOWN, null);
      pass.walk(target.type(), target.place(), Role.TESTED, null);
    }
    for (View view : pass.views) {
      if (view.shape().keepsItsTypes) {
        pass.keepParts(view);
      }
    }
    analysis.graph.solve();
  }

  /** Whether a value in the place may have another head. It is then described by its type. */
  private boolean test(Type type, Place place) {
    Head expected = Head.of(type);
    boolean mayFail = false;
    for (Shape shape : place.shapes()) {
      graph.spend();
      if (!shape.head.equals(expected)) {
        mayFail = true;
        // A tuple is described by its fields.
        if (!shape.head.equals(Head.TUPLE) && !shape.parts.isEmpty()) {
          shape.representative().keepsItsTypes = true;
        }
      }
    }
    return mayFail;
  }

  /** A clash anywhere inside a {@code monotonic} reference is reported by its whole type. */
  private void walk(Type type, Place place, Role role, @Nullable Shape monotonic) {
    if (type.partCount() == 0) {
      return;
    }
    Shape shape = place.shape(Head.of(type));
    Shape whole = (monotonic == null && type.constructor().isMonotonic()) ? shape : monotonic;
    if (!walked.add(List.of(type, shape, role, whole == null ? shape : whole))) {
      return;
    }
    views.add(new View(type, shape));
    for (int i = 0; i < type.partCount(); i++) {
      graph.spend();
      Type part = type.part(i);
      Place inner = shape.parts.get(i);
      Role partRole = role.ofPart(shape.head, i);
      if (partRole != Role.KNOWN && !part.is(Constructor.DYN) && mayFail(part, inner)) {
        keep(part, inner);
        if (whole != null) {
          whole.keepsItsTypes = true;
        }
      }
      walk(part, inner, partRole, whole);
    }
  }

  private boolean mayFail(Type type, Place place) {
    return test(type, place) || (type.is(Constructor.TUPLE) && place.shape(Head.TUPLE).isRagged());
  }

  private void keep(Type type, Place place) {
    if (type.is(Constructor.DYN)) {
      graph.leaveDynamic(place);
    } else if (type.partCount() > 0) {
      keepParts(new View(type, place.shape(Head.of(type))));
    }
  }

  private void keepParts(View view) {
    if (kept.add(view)) {
      for (int i = 0; i < view.type().partCount(); i++) {
        graph.spend();
        keep(view.type().part(i), view.shape().parts.get(i));
      }
    }
  }
}
