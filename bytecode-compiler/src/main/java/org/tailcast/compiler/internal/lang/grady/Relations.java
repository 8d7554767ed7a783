package org.tailcast.compiler.internal.lang.grady;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.reified.TypeWriter;

/** Subtyping and consistency. A type variable is a computed type whose datum is its binder. */
final class Relations {
  private final TypeTable table;

  // Shared parts would otherwise be visited an exponential number of times.
  private final Map<List<TypeValue>, Boolean> subtypes = new HashMap<>();
  private final Map<List<TypeValue>, Optional<TypeValue>> joins = new HashMap<>();

  Relations(TypeTable table) {
    this.table = table;
  }

  static String write(TypeValue type) {
    return TypeWriter.brief(type, Dialect.GRADY);
  }

  boolean isSubtype(TypeValue left, TypeValue right) {
    if (left == right || right.is(Head.DYNAMIC)) {
      return true;
    }
    Boolean known = subtypes.get(List.of(left, right));
    if (known == null) {
      known = derive(left, right);
      subtypes.put(List.of(left, right), known);
    }
    return known;
  }

  private boolean derive(TypeValue left, TypeValue right) {
    if (left.datum() instanceof Binder variable) {
      return isSubtype(variable.type(), right);
    }
    boolean isSimple = right.is(Head.SIMPLE);
    if (!isSimple && left.head() != right.head()) {
      return false;
    }
    return switch (left.head()) {
      case NAT, UNIT -> true;
      case FORALL -> !isSimple && left.part(0) == right.part(0) && bodiesAreSubtypes(left, right);
      case FUNCTION, PAIR, LIST -> partsAreSubtypes(left, right);
      default -> false;
    };
  }

  private boolean partsAreSubtypes(TypeValue left, TypeValue right) {
    boolean holds = true;
    for (int i = 0; holds && i < left.parts().size(); i++) {
      if (right.is(Head.SIMPLE)) {
        holds = isSubtype(left.part(i), right);
      } else if (left.is(Head.FUNCTION) && i == 0) {
        holds = isSubtype(right.part(i), left.part(i));
      } else {
        holds = isSubtype(left.part(i), right.part(i));
      }
    }
    return holds;
  }

  private boolean bodiesAreSubtypes(TypeValue left, TypeValue right) {
    Binder binder = new Binder(Binder.Kind.TYPE, Values.variable("X"), "X");
    binder.type = left.part(0);
    TypeValue variable = table.computed(Head.COMPUTED, binder);
    return isSubtype(table.instantiate(left, variable), table.instantiate(right, variable));
  }

  /** The type that has {@code ?} wherever the two differ, or null if they are inconsistent. */
  @Nullable TypeValue join(TypeValue left, TypeValue right) {
    if (left == right || left.is(Head.DYNAMIC) || right.is(Head.DYNAMIC)) {
      return right.is(Head.DYNAMIC) ? right : left;
    }
    Optional<TypeValue> known = joins.get(List.of(left, right));
    if (known == null) {
      known = Optional.ofNullable(joinParts(left, right));
      joins.put(List.of(left, right), known);
    }
    return known.orElse(null);
  }

  private @Nullable TypeValue joinParts(TypeValue left, TypeValue right) {
    TypeValue[] parts = new TypeValue[left.parts().size()];
    if (parts.length == 0 || table.ground(left) != table.ground(right)) {
      return null;
    }
    for (int i = 0; i < parts.length; i++) {
      TypeValue part = join(left.part(i), right.part(i));
      if (part == null) {
        return null;
      }
      parts[i] = part;
    }
    return table.of(left.head(), parts);
  }

  /** Whether {@code box} takes this type: it is built from Simple types and {@code ?}. */
  boolean canBeBoxed(TypeValue type) {
    return canBeBoxed(type, new HashSet<>());
  }

  private boolean canBeBoxed(TypeValue type, Set<TypeValue> seen) {
    boolean fits =
        !type.is(Head.FORALL)
            && (!type.is(Head.COMPUTED) || isSubtype(type, table.of(Head.SIMPLE)));
    for (TypeValue part : type.parts()) {
      fits = fits && (!seen.add(part) || canBeBoxed(part, seen));
    }
    return fits;
  }
}
