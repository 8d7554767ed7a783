package org.tailcast.vm.internal.casts.coercion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.failure.BlameLabel;
import org.tailcast.vm.internal.types.Constructor;
import org.tailcast.vm.internal.types.Type;

/** Drafts the coercion of one cast. All its ranks are 0, and recursive types make it cyclic. */
final class CoercionMaker {
  private final LazyD system;
  private final BlameLabel label;
  private final Map<List<Type>, Coercion> drafts = new HashMap<>();

  CoercionMaker(LazyD system, BlameLabel label) {
    this.system = system;
    this.label = label;
  }

  Coercion make(Type source, Type target) {
    Coercion identity = system.identity();
    if (source == target) {
      return identity;
    }
    // No value can meet a cast from an empty type. Stopping here keeps every region finite.
    if (source.isEmpty()) {
      return new Mismatch(identity, source, target, label, 0);
    }
    if (source.is(Constructor.DYN)) {
      return new Projection(target, label, 0, identity);
    }
    if (target.is(Constructor.DYN)) {
      return new Injection(identity, source);
    }
    if (!headsMatch(source, target)) {
      return new Mismatch(identity, source, target, label, 0);
    }
    Coercion draft = drafts.get(List.of(source, target));
    return draft != null ? draft : middle(source, target);
  }

  /** A tuple may be cast to a shorter one. */
  private static boolean headsMatch(Type source, Type target) {
    return source.constructor() == target.constructor()
        && (source.is(Constructor.TUPLE)
            ? source.partCount() >= target.partCount()
            : source.partCount() == target.partCount());
  }

  private Coercion middle(Type source, Type target) {
    if (source.is(Constructor.TUPLE)) {
      return remember(source, target, product(source.parts(), target.parts()));
    }
    if (source.is(Constructor.FUNCTION)) {
      Coercion function =
          remember(source, target, new FunctionCoercion(system, source.partCount() - 1));
      function.setPart(Wrapper.INWARD, product(target.parameters(), source.parameters()));
      function.setPart(Wrapper.OUTWARD, make(source.result(), target.result()));
      return function;
    }
    if (source.constructor().isMonotonic()) {
      return system.types().isAsPreciseAs(source, target)
          ? system.identity()
          : new MonotonicCoercion(target, label, 0, system.identity());
    }
    Coercion guarded = remember(source, target, new GuardedCoercion(system));
    guarded.setPart(Wrapper.INWARD, make(target.part(0), source.part(0)));
    guarded.setPart(Wrapper.OUTWARD, make(source.part(0), target.part(0)));
    return guarded;
  }

  private Coercion product(List<Type> sources, List<Type> targets) {
    Coercion[] fields = new Coercion[sources.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = i < targets.size() ? make(sources.get(i), targets.get(i)) : system.identity();
    }
    return new TupleCoercion(system, fields, system.layouts().of(Type.representations(targets)));
  }

  private Coercion remember(Type source, Type target, Coercion draft) {
    drafts.put(List.of(source, target), draft);
    return draft;
  }
}
