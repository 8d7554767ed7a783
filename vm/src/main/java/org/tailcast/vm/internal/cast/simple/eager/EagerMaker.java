package org.tailcast.vm.internal.cast.simple.eager;

import java.util.List;
import org.tailcast.vm.internal.cast.simple.SimpleCasts;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/** Drafts the coercion of one cast. */
final class EagerMaker {
  private final EagerCasts system;
  private final BlameLabel label;
  private final Drafts drafts;

  EagerMaker(EagerCasts system, BlameLabel label) {
    this.system = system;
    this.label = label;
    drafts = new Drafts(system);
  }

  EagerCoercion make(Type source, Type target) {
    boolean projects = source.is(Constructor.DYN) && !target.is(Constructor.DYN);
    boolean injects = target.is(Constructor.DYN) && !source.is(Constructor.DYN);
    Type from = projects ? system.tagOf(target) : source;
    Type to = injects ? system.tagOf(source) : target;
    if (!SimpleCasts.headsMatch(from, to)
        || (from.constructor().isMonotonic() && !system.types().consistent(from, to))) {
      Slots.Clash clash = new Slots.Clash(from, to, label);
      return new EagerCoercion(system, Slots.empty(source, target).failing(clash));
    }
    boolean hasMiddle =
        from.partCount() > 0 && (!(projects || injects) || system.blaming().goesThroughGround());
    boolean refines = hasMiddle && from.constructor().isMonotonic();
    Slots slots =
        new Slots(
            source,
            target,
            projects ? new Slots.Check(from, label) : null,
            hasMiddle ? from.constructor() : null,
            refines ? List.of(new Slots.Check(to, label)) : List.of(),
            injects ? to : null,
            null);
    if (!hasMiddle || refines) {
      return new EagerCoercion(system, slots);
    }
    boolean isGuarded = !from.is(Constructor.FUNCTION) && !from.is(Constructor.TUPLE);
    return drafts.build(
        List.of(source, target),
        slots,
        isGuarded ? 2 : from.partCount(),
        index -> isGuarded ? part(from, to, 0, index == 0) : part(from, to, index));
  }

  private EagerCoercion part(Type from, Type to, int index) {
    if (index >= to.partCount()) {
      // A field that a shorter tuple drops.
      return new EagerCoercion(system, Slots.empty(from.part(index), from.part(index)));
    }
    return part(from, to, index, from.is(Constructor.FUNCTION) && index < from.partCount() - 1);
  }

  private EagerCoercion part(Type from, Type to, int index, boolean isInward) {
    return isInward
        ? make(to.part(index), from.part(index))
        : make(from.part(index), to.part(index));
  }
}
