package org.tailcast.vm.internal.cast.simple.eager;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/** Drafts {@code c ⨟ d} of two interned coercions. It is not associative. */
final class EagerComposition {
  private final EagerCasts system;
  private final Drafts drafts;

  EagerComposition(EagerCasts system) {
    this.system = system;
    drafts = new Drafts(system);
  }

  EagerCoercion compose(EagerCoercion first, EagerCoercion second) {
    Slots c = first.slots;
    Slots d = second.slots;
    if (c.failure() != null || d.isIdentity()) {
      return first;
    }
    if (c.isIdentity()) {
      return second;
    }
    if (c.injection() != null && d.projection() != null) {
      return acrossDyn(first, c.injection(), d.projection(), second);
    }
    if (c.injection() != null || d.projection() != null) {
      throw RunError.wrongSort("casts whose types meet");
    }
    Slots slots =
        new Slots(
            c.source(),
            d.target(),
            c.projection(),
            c.middle() != null ? c.middle() : d.middle(),
            refinements(c, d),
            d.injection(),
            d.failure());
    if (c.middle() == null || d.middle() == null) {
      return (c.middle() == null ? second : first).with(slots);
    }
    return drafts.build(
        List.of(first, second), slots, first.partCount(), index -> part(first, second, index));
  }

  /** {@code c' ⨟ (make(I, J, l) ⨟ d')}, bracketed just so. */
  private EagerCoercion acrossDyn(
      EagerCoercion first, Type injected, Slots.Check projection, EagerCoercion second) {
    EagerCoercion before = first.with(first.slots.withoutEnd(injected));
    EagerCoercion bridge = system.coercion(injected, projection.type(), projection.label());
    EagerCoercion after = second.with(second.slots.withoutProjection(projection.type()));
    // With a side that is empty there is one composition left, which may close a cycle of this one.
    if (before.slots.isIdentity()) {
      return compose(bridge, after);
    }
    return compose(before, after.slots.isIdentity() ? bridge : system.compose(bridge, after));
  }

  private EagerCoercion part(EagerCoercion first, EagerCoercion second, int index) {
    if (index >= second.partCount()) {
      return first.part(index);
    }
    boolean isInward = first.slots.middle() != Constructor.TUPLE && index < first.partCount() - 1;
    return isInward
        ? compose(second.part(index), first.part(index))
        : compose(first.part(index), second.part(index));
  }

  /** Without the steps that can neither change nor fail on what the earlier ones have left. */
  private List<Slots.Check> refinements(Slots first, Slots second) {
    List<Slots.Check> steps = new ArrayList<>(first.refinements());
    for (Slots.Check step : second.refinements()) {
      if (steps.stream()
          .noneMatch(done -> system.types().isAsPreciseAs(done.type(), step.type()))) {
        steps.add(step);
      }
    }
    return List.copyOf(steps);
  }
}
