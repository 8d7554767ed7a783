package org.tailcast.vm.internal.type.simple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.graph.Interner;

/** The table of interned types of one compilation or one run. */
public final class Types {
  private final Interner<Type> interner = Interner.limited();
  private final Map<List<Type>, Optional<Type>> meets = new HashMap<>();

  public Type of(Constructor constructor, Type... parts) {
    return of(constructor, List.of(parts));
  }

  public Type of(Constructor constructor, List<Type> parts) {
    return intern(Type.draft(constructor, parts));
  }

  public Type function(List<Type> parameters, Type result) {
    List<Type> parts = new ArrayList<>(parameters);
    parts.add(result);
    return of(Constructor.FUNCTION, parts);
  }

  public Type intern(Type draft) {
    return interner.intern(draft);
  }

  /** The least precise type that is as precise as both, or null if they are inconsistent. */
  public @Nullable Type meet(Type left, Type right) {
    if (left == right) {
      return left;
    }
    List<Type> pair = List.of(left, right);
    Optional<Type> meet = meets.get(pair);
    if (meet == null) {
      Type draft = draftMeet(left, right, new HashMap<>());
      meet = draft == null ? Optional.empty() : Optional.of(intern(draft));
      meets.put(pair, meet);
    }
    return meet.orElse(null);
  }

  public boolean consistent(Type left, Type right) {
    return meet(left, right) != null;
  }

  /** Whether {@code type} says all that {@code other} does. */
  public boolean isAsPreciseAs(Type type, Type other) {
    return meet(type, other) == type;
  }

  private static @Nullable Type draftMeet(Type left, Type right, Map<List<Type>, Type> drafts) {
    if (left == right || right.is(Constructor.DYN)) {
      return left;
    }
    if (left.is(Constructor.DYN)) {
      return right;
    }
    if (left.constructor() != right.constructor() || left.partCount() != right.partCount()) {
      return null;
    }
    Type meet = Type.placeholder();
    Type earlier = drafts.putIfAbsent(List.of(left, right), meet);
    if (earlier != null) {
      return earlier;
    }
    List<Type> parts = new ArrayList<>();
    for (int i = 0; i < left.partCount(); i++) {
      Type part = draftMeet(left.part(i), right.part(i), drafts);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    meet.define(left.constructor(), parts);
    return meet;
  }
}
