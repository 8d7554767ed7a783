package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;

/** Drops the parts of a written type that say nothing. It leaves aliases alone. */
final class Simplifier {
  /** Longer unions are cut short when they are written, so are not worth the work. */
  private static final int MOST_PARTS = 40;

  private final GradualTypes types;
  private final SetTypes sets;
  private final Map<GradualType, GradualType> done = new HashMap<>();

  Simplifier(GradualTypes types) {
    this.types = types;
    sets = types.sets();
  }

  GradualType simplify(GradualType type) {
    if (type.isBinder() || type.parts().isEmpty() || type.parts().size() > MOST_PARTS) {
      return type;
    }
    GradualType known = done.get(type);
    if (known != null) {
      return known;
    }
    sets.spend(MOST_PARTS);
    GradualType simple = types.withParts(type, type.parts().stream().map(this::simplify).toList());
    if (simple.form == Form.UNION) {
      simple = union(simple.parts());
    } else if (simple.form == Form.INTERSECTION) {
      simple = sets.isEmpty(types.upper(simple)) ? types.empty() : intersection(simple.parts());
    }
    done.put(type, simple);
    return simple;
  }

  /** {@code String | ? & Int | ? & String} is {@code String | ? & Int}. */
  private GradualType union(List<GradualType> parts) {
    List<GradualType> kept = withoutImplied(parts, this::isWithin);
    List<GradualType> bounds = new ArrayList<>();
    List<GradualType> others = new ArrayList<>();
    for (GradualType part : kept) {
      List<GradualType> factors = new ArrayList<>(part.parts());
      if (part.form == Form.INTERSECTION && factors.remove(types.unknown())) {
        bounds.add(types.intersection(factors));
      } else {
        others.add(part);
      }
    }
    if (bounds.size() < 2) {
      return types.union(kept);
    }
    others.add(types.intersection(List.of(types.unknown(), union(bounds))));
    return types.union(others);
  }

  private GradualType intersection(List<GradualType> parts) {
    List<GradualType> kept = withoutImplied(parts, (part, other) -> isWithin(other, part));
    List<GradualType> constants = kept.stream().filter(Simplifier::isOfBasicTypes).toList();
    if (constants.size() > 1) {
      int first = kept.indexOf(constants.get(0));
      kept.removeAll(constants);
      kept.add(first, types.reify(types.upper(types.intersection(constants))));
    }
    return types.intersection(kept);
  }

  private static boolean isOfBasicTypes(GradualType type) {
    return type.form == Form.BASIC
        || ((type.form == Form.UNION || type.form == Form.NEGATION)
            && type.parts().stream().allMatch(Simplifier::isOfBasicTypes));
  }

  /** Only where every reading of the {@code ?} agrees. */
  private boolean isWithin(GradualType part, GradualType whole) {
    return (part.isStatic() || whole.isStatic())
        && sets.isSubtype(types.upper(part), types.lower(whole))
        && sets.isSubtype(types.erased(part), types.erased(whole));
  }

  private static List<GradualType> withoutImplied(
      List<GradualType> parts, BiPredicate<GradualType, GradualType> yieldsTo) {
    List<GradualType> kept = new ArrayList<>();
    for (GradualType part : parts) {
      if (kept.stream().noneMatch(other -> yieldsTo.test(part, other))) {
        kept.removeIf(other -> yieldsTo.test(other, part));
        kept.add(part);
      }
    }
    return kept;
  }
}
