package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Makes and composes eager coercions. The parts of a middle are worked out on demand, and equal
 * requests share one part, which is how recursive types come to have cycles.
 */
final class Coercions {
  private record Request(Type source, Type target, Label label) {}

  private record Pair(Part first, Part second) {}

  /** A coercion inside a middle. */
  final class Part {
    private final boolean projects;
    private final Supplier<Coercion> recipe;
    private Coercion known;
    private boolean inProgress;
    private boolean assumedSound;

    private Part(boolean projects, Supplier<Coercion> recipe) {
      this.projects = projects;
      this.recipe = recipe;
    }

    Coercion coercion() {
      if (known != null) {
        return known;
      }
      if (inProgress) {
        throw new IllegalStateException("a coercion is defined by itself");
      }
      fuel.spend(1);
      int start = finished.size();
      inProgress = true;
      assumedSound = false;
      Coercion result = recipe.get();
      inProgress = false;
      if (assumedSound && result.isBareFailure()) {
        // What was found meanwhile may rest on the false assumption.
        List<Part> doubtful = finished.subList(start, finished.size());
        doubtful.forEach(part -> part.known = null);
        doubtful.clear();
      } else {
        known = result;
        finished.add(this);
      }
      return result;
    }

    /** Null unless this is a bare failure. A part that is met inside itself is taken not to be. */
    private Coercion bareFailure() {
      if (projects) {
        return null;
      }
      if (inProgress) {
        assumedSound = true;
        return null;
      }
      Coercion coercion = coercion();
      return coercion.isBareFailure() ? coercion : null;
    }
  }

  private final Fuel fuel;
  private final boolean grounds;
  private final Part identity = new Part(false, () -> Coercion.ID);
  private final Map<Request, Part> made = new HashMap<>();
  private final Map<Pair, Part> composed = new HashMap<>();
  private final List<Part> finished = new ArrayList<>();

  Coercions(Fuel fuel, boolean grounds) {
    this.fuel = fuel;
    this.grounds = grounds;
  }

  Coercion make(Type source, Type target, Label label) {
    return part(source, target, label).coercion();
  }

  private Part part(Type source, Type target, Label label) {
    Type from = source.unfold();
    Type to = target.unfold();
    if (from instanceof Type.Base && from.equals(to)) {
      return identity;
    }
    return made.computeIfAbsent(
        new Request(from, to, label),
        request -> new Part(from.isDyn(), () -> between(from, to, label)));
  }

  private Coercion between(Type source, Type target, Label label) {
    // No part of a cast to or from a ground type is a bare failure, so those need no build.
    if (source.isDyn()) {
      Type tag = grounds ? Types.ground(target) : target;
      Coercion.Middle middle = grounds ? outline(tag, target, label) : null;
      return new Coercion(new Coercion.Check(tag, label), middle, null, null);
    }
    if (target.isDyn()) {
      Type tag = grounds ? Types.ground(source) : source;
      return new Coercion(null, grounds ? outline(source, tag, label) : null, tag, null);
    }
    Coercion.Middle middle = outline(source, target, label);
    return middle == null ? Coercion.fail(label) : build(middle);
  }

  /** The middle between two types, with its parts not yet looked at, or null if there is none. */
  private Coercion.Middle outline(Type source, Type target, Label label) {
    List<Part> parts = new ArrayList<>();
    if (source instanceof Type.Function from
        && target instanceof Type.Function to
        && from.parameters().size() == to.parameters().size()) {
      for (int index = 0; index < from.parameters().size(); index++) {
        parts.add(part(to.parameters().get(index), from.parameters().get(index), label));
      }
      parts.add(part(from.result(), to.result(), label));
      return new Coercion.Arrow(parts);
    }
    if (source instanceof Type.Tuple from
        && target instanceof Type.Tuple to
        && from.fields().size() >= to.fields().size()) {
      int kept = to.fields().size();
      for (int index = 0; index < from.fields().size(); index++) {
        parts.add(
            index < kept
                ? part(from.fields().get(index), to.fields().get(index), label)
                : identity);
      }
      return new Coercion.Fields(parts, kept);
    }
    if (source instanceof Type.Container from
        && target instanceof Type.Container to
        && from.family() == to.family()) {
      if (!from.family().isMonotonic()) {
        parts.add(part(to.content(), from.content(), label));
        parts.add(part(from.content(), to.content(), label));
        return new Coercion.Arrow(parts);
      }
      if (Types.consistent(from.content(), to.content())) {
        return new Coercion.Refinements(List.of(new Coercion.Check(to.content(), label)));
      }
    }
    return null;
  }

  /** The first bare failure among the parts, or else the middle. */
  private static Coercion build(Coercion.Middle middle) {
    List<Part> parts = List.of();
    if (middle instanceof Coercion.Arrow arrow) {
      parts = arrow.parts();
    } else if (middle instanceof Coercion.Fields fields) {
      parts = fields.parts();
    }
    for (Part part : parts) {
      Coercion failure = part.bareFailure();
      if (failure != null) {
        return failure;
      }
    }
    return Coercion.of(middle);
  }

  /** Composition is not associative, so the bracketing here is part of the semantics. */
  Coercion compose(Coercion first, Coercion second) {
    if (first.failure() != null || second.isId()) {
      return first;
    }
    if (first.injection() != null) {
      Coercion.Check check = second.projection();
      Coercion before = new Coercion(first.projection(), first.middle(), null, null);
      Coercion after = new Coercion(null, second.middle(), second.injection(), second.failure());
      return compose(before, compose(make(first.injection(), check.type(), check.label()), after));
    }
    Coercion.Check projection =
        first.projection() != null ? first.projection() : second.projection();
    if (first.middle() == null || second.middle() == null) {
      Coercion.Middle middle = first.middle() != null ? first.middle() : second.middle();
      return new Coercion(projection, middle, second.injection(), second.failure());
    }
    Coercion built = build(compose(first.middle(), second.middle()));
    return built.isBareFailure()
        ? new Coercion(projection, null, null, built.failure())
        : new Coercion(projection, built.middle(), second.injection(), second.failure());
  }

  private Coercion.Middle compose(Coercion.Middle first, Coercion.Middle second) {
    if (first instanceof Coercion.Arrow inner && second instanceof Coercion.Arrow outer) {
      List<Part> parts = new ArrayList<>();
      int output = inner.parts().size() - 1;
      for (int index = 0; index < output; index++) {
        parts.add(compose(outer.parts().get(index), inner.parts().get(index)));
      }
      parts.add(compose(inner.parts().get(output), outer.parts().get(output)));
      return new Coercion.Arrow(parts);
    }
    if (first instanceof Coercion.Fields inner && second instanceof Coercion.Fields outer) {
      List<Part> parts = new ArrayList<>(inner.parts());
      for (int index = 0; index < inner.kept(); index++) {
        parts.set(index, compose(parts.get(index), outer.parts().get(index)));
      }
      return new Coercion.Fields(parts, outer.kept());
    }
    List<Coercion.Check> steps = new ArrayList<>(((Coercion.Refinements) first).steps());
    steps.addAll(((Coercion.Refinements) second).steps());
    return new Coercion.Refinements(steps);
  }

  private Part compose(Part first, Part second) {
    if (first == identity || second == identity) {
      return first == identity ? second : first;
    }
    return composed.computeIfAbsent(
        new Pair(first, second),
        pair -> new Part(first.projects, () -> compose(first.coercion(), second.coercion())));
  }
}
