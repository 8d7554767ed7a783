package org.tailcast.compiler.internal.lang.tc.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;

/** Guesses, from the type of a first value, a type that later values will have too. */
final class Widening {
  /** How far to go. */
  enum Extent {
    /** Integers keep their sign, and other constants stay. */
    SIGN,
    /** Constants and intervals become their kind. */
    KIND,
    /** Likewise; a list of one length becomes any list, and a lone atom {@code ?}. */
    CELL
  }

  /** The cases of a larger union are not compared with each other. */
  private static final int MOST_CASES = 64;

  private final GradualTypes types;
  private final SetTypes sets;
  private final Shapes shapes;
  private final Map<List<Object>, GradualType> known = new HashMap<>();

  Widening(GradualTypes types, Shapes shapes) {
    this.types = types;
    this.shapes = shapes;
    sets = types.sets();
  }

  GradualType widen(GradualType type, Extent extent) {
    List<Object> key = List.of(type, extent);
    GradualType wide = known.get(key);
    if (wide == null) {
      wide = findWider(type, extent);
      known.put(key, wide);
    }
    return wide;
  }

  private GradualType findWider(GradualType type, Extent extent) {
    Set<GradualType> items = new LinkedHashSet<>();
    boolean mayBeEmpty =
        type.form() == Form.UNION
            && type.parts().stream().anyMatch(part -> part == nil() || isList(part));
    if ((isList(type) || mayBeEmpty || (extent == Extent.CELL && type != nil()))
        && collectItems(type, items, new HashSet<>())) {
      return types.list(widen(shapes.join(List.copyOf(items)), extent));
    }
    if (type.form() == Form.UNION) {
      // Beside other cases, an atom is not lone.
      Extent within = extent == Extent.CELL && type.parts().size() > 1 ? Extent.KIND : extent;
      return shapes.join(merged(type.parts()).stream().map(part -> widen(part, within)).toList());
    }
    if (type.form() == Form.PAIR || type.form() == Form.RECORD) {
      return types.withParts(type, type.parts().stream().map(part -> widen(part, extent)).toList());
    }
    if (extent == Extent.CELL && (type == types.empty() || isTag(type) || type == nil())) {
      return types.unknown();
    }
    return type.variables().isEmpty() ? constants(type, extent) : type;
  }

  private GradualType nil() {
    return types.singleton(Atoms.NIL);
  }

  private boolean isList(GradualType type) {
    return type.arguments().size() == 1 && type == types.list(type.arguments().get(0));
  }

  /** False unless every value of the type is plainly a list. */
  private boolean collectItems(GradualType type, Set<GradualType> items, Set<GradualType> seen) {
    if (!seen.add(type) || type == nil()) {
      return true;
    }
    if (isList(type)) {
      items.add(type.arguments().get(0));
      return true;
    }
    if (type.form() == Form.PAIR) {
      items.add(type.part(0));
      return collectItems(type.part(1), items, seen);
    }
    return type.form() == Form.UNION
        && type.parts().stream().allMatch(part -> collectItems(part, items, seen));
  }

  private GradualType constants(GradualType type, Extent extent) {
    SetType upper = types.upper(type);
    if (sets.isEmpty(upper)) {
      return type;
    }
    if (extent == Extent.SIGN) {
      for (GradualType sign :
          List.of(
              types.interval(BigInteger.ZERO, null),
              types.interval(null, BigInteger.ZERO),
              types.named("Int"))) {
        if (type.isStatic() && sets.isSubtype(upper, types.upper(sign))) {
          return sign;
        }
      }
      return type;
    }
    for (String kind : List.of("Int", "Float", "String", "Char", "Bool")) {
      if (sets.isSubtype(upper, types.upper(types.named(kind)))) {
        return types.named(kind);
      }
    }
    return type;
  }

  private boolean isTag(GradualType type) {
    return type.form() == Form.BASIC
        && types.upper(type).onlyConstant() instanceof String atom
        && !List.of(Atoms.TRUE, Atoms.FALSE, Atoms.NIL).contains(atom);
  }

  /** Makes one of the pairs, or the records, that no tag tells apart. */
  private List<GradualType> merged(List<GradualType> cases) {
    if (cases.size() > MOST_CASES) {
      return cases;
    }
    List<GradualType> kept = new ArrayList<>();
    for (GradualType next : cases) {
      int twin =
          IntStream.range(0, kept.size())
              .filter(i -> areAlike(kept.get(i), next))
              .findFirst()
              .orElse(-1);
      if (twin < 0) {
        kept.add(next);
      } else {
        GradualType first = kept.get(twin);
        kept.set(
            twin,
            types.withParts(
                next,
                IntStream.range(0, next.parts().size())
                    .mapToObj(i -> types.union(List.of(first.part(i), next.part(i))))
                    .toList()));
      }
    }
    return kept;
  }

  private boolean areAlike(GradualType one, GradualType other) {
    return (one.form() == Form.PAIR || one.form() == Form.RECORD)
        && one.entryName().equals(other.entryName())
        && IntStream.range(0, one.parts().size())
            .allMatch(
                i -> one.part(i) == other.part(i) || !(isTag(one.part(i)) || isTag(other.part(i))));
  }
}
