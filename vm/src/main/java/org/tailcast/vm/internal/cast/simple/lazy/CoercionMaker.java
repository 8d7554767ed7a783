package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.cast.simple.SimpleCasts;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/** Drafts the coercion of one cast. All its ranks are 0, and recursive types make it cyclic. */
final class CoercionMaker {
  private final LazyCasts system;
  private final Map<List<Object>, Coercion> drafts = new HashMap<>();

  CoercionMaker(LazyCasts system) {
    this.system = system;
  }

  Coercion make(Type source, Type target, BlameLabel label) {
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
      Type tag = system.tagOf(source);
      return new Injection(make(source, tag, label), tag);
    }
    if (!SimpleCasts.headsMatch(source, target)) {
      return new Mismatch(identity, source, target, label, 0);
    }
    BlameLabel ofParts = label.writtenTarget() == null ? label : label.withWrittenTarget(null);
    Coercion draft = drafts.get(List.of(source, target, ofParts));
    return draft != null ? draft : middle(source, target, ofParts);
  }

  private Coercion middle(Type source, Type target, BlameLabel label) {
    List<Object> key = List.of(source, target, label);
    if (source.is(Constructor.TUPLE)) {
      return remember(key, product(source.parts(), target.parts(), label));
    }
    if (source.is(Constructor.FUNCTION)) {
      Coercion function = remember(key, new FunctionCoercion(system, source.partCount() - 1));
      function.setPart(
          Wrapper.INWARD, product(target.parameters(), source.parameters(), label.opposite()));
      function.setPart(Wrapper.OUTWARD, make(source.result(), target.result(), label));
      return function;
    }
    if (source.constructor().isMonotonic()) {
      return system.types().isAsPreciseAs(source, target)
          ? system.identity()
          : new MonotonicCoercion(target, label, 0, system.identity());
    }
    Coercion guarded = remember(key, new GuardedCoercion(system));
    guarded.setPart(Wrapper.INWARD, make(target.part(0), source.part(0), label.opposite()));
    guarded.setPart(Wrapper.OUTWARD, make(source.part(0), target.part(0), label));
    return guarded;
  }

  private Coercion product(List<Type> sources, List<Type> targets, BlameLabel label) {
    Coercion[] fields = new Coercion[sources.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] =
          i < targets.size() ? make(sources.get(i), targets.get(i), label) : system.identity();
    }
    return new TupleCoercion(system, fields, system.layoutOf(targets));
  }

  private Coercion remember(List<Object> key, Coercion draft) {
    drafts.put(key, draft);
    return draft;
  }
}
