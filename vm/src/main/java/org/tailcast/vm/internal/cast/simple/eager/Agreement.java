package org.tailcast.vm.internal.cast.simple.eager;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/** Whether all the types that some coercions pass through have a meet. It is so if every two do. */
final class Agreement {
  private final Types types;

  Agreement(Types types) {
    this.types = types;
  }

  boolean holdsAmong(Set<EagerCoercion> coercions) {
    Set<List<Object>> seen = new HashSet<>();
    for (EagerCoercion left : coercions) {
      for (EagerCoercion right : coercions) {
        if (!agree(left, right, seen)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean agree(EagerCoercion left, EagerCoercion right, Set<List<Object>> seen) {
    if (!seen.add(List.of(left, right))) {
      return true;
    }
    if (left.slots.failure() != null
        || !left.slots.types().stream().allMatch(type -> agree(type, right, seen))) {
      return false;
    }
    for (int i = 0; i < Math.min(left.partCount(), right.partCount()); i++) {
      if (!agree(left.part(i), right.part(i), seen)) {
        return false;
      }
    }
    return true;
  }

  private boolean agree(Type type, EagerCoercion coercion, Set<List<Object>> seen) {
    if (!seen.add(List.of(type, coercion))) {
      return true;
    }
    if (!coercion.slots.types().stream().allMatch(other -> types.consistent(type, other))) {
      return false;
    }
    // Both parts of a guarded reference's middle are about its one content type.
    for (int i = 0; i < coercion.partCount() && type.partCount() > 0; i++) {
      if (!agree(type.part(Math.min(i, type.partCount() - 1)), coercion.part(i), seen)) {
        return false;
      }
    }
    return true;
  }
}
