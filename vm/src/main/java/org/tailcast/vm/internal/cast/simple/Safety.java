package org.tailcast.vm.internal.cast.simple;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * The blame theorems. A cast can be blamed only if its source is not a subtype of its target, in
 * the subtyping of D or of UD; with polarity, in the positive or the negative one. All four are one
 * walk, which looks for a check that the cast's label is on.
 */
final class Safety {
  private final SimpleCasts system;
  private final Set<List<Object>> seen = new HashSet<>();
  private final Set<Blame.Fault> found = EnumSet.noneOf(Blame.Fault.class);

  private Safety(SimpleCasts system) {
    this.system = system;
  }

  /** Null if the semantics has no such theorem. */
  static @Nullable Set<Blame.Fault> mayBlame(Type source, Type target, SimpleCasts system) {
    if (system.blaming() == Blaming.NONE) {
      return null;
    }
    Safety safety = new Safety(system);
    safety.walk(source, target, Blame.Fault.VALUE);
    return safety.found;
  }

  private void walk(Type source, Type target, Blame.Fault fault) {
    if (source == target || !seen.add(List.of(source, target, fault))) {
      return;
    }
    if (target.is(Constructor.DYN)) {
      walk(source, system.tagOf(source), fault);
    } else if (source.is(Constructor.DYN)) {
      found.add(fault);
      walk(system.tagOf(target), target, fault);
    } else if (!SimpleCasts.headsMatch(source, target)) {
      found.add(fault);
    } else {
      walkParts(source, target, fault);
    }
  }

  private void walkParts(Type source, Type target, Blame.Fault fault) {
    Blame.Fault opposite = system.blaming() == Blaming.POLAR_UD ? fault.opposite() : fault;
    int last = target.partCount() - 1;
    if (source.constructor().isMonotonic()) {
      // Refining casts the contents from a type that only the run knows.
      if (!system.types().isAsPreciseAs(source, target)) {
        found.addAll(List.of(fault, opposite));
      }
      return;
    }
    for (int i = 0; i <= last; i++) {
      boolean isParameter = source.is(Constructor.FUNCTION) && i < last;
      if (!isParameter) {
        walk(source.part(i), target.part(i), fault);
      }
      if (isParameter || !(source.is(Constructor.FUNCTION) || source.is(Constructor.TUPLE))) {
        walk(target.part(i), source.part(i), opposite);
      }
    }
  }
}
