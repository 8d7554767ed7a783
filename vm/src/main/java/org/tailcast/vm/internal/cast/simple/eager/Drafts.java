package org.tailcast.vm.internal.cast.simple.eager;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * The drafts of one {@code make} or one composition, so that recursive types give cycles.
 *
 * <p>A draft that is met again while its parts are being made is assumed not to fail. If it then
 * does, the drafts that were made on that assumption are forgotten.
 */
final class Drafts {
  private final EagerCasts system;
  private final Map<List<?>, EagerCoercion> drafts = new HashMap<>();
  private final List<List<?>> trail = new ArrayList<>();

  Drafts(EagerCasts system) {
    this.system = system;
  }

  /** The rule {@code build}, and all that makes the semantics eager: a bare failure comes out. */
  EagerCoercion build(List<?> key, Slots slots, int partCount, IntFunction<EagerCoercion> part) {
    EagerCoercion known = drafts.get(key);
    if (known != null) {
      return known;
    }
    EagerCoercion draft = new EagerCoercion(system, slots);
    drafts.put(key, draft);
    trail.add(key);
    int mark = trail.size();
    List<EagerCoercion> parts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      EagerCoercion next = part.apply(i);
      if (next.slots.isBareFailure()) {
        draft.slots = slots.failing(Objects.requireNonNull(next.slots.failure()));
        while (trail.size() > mark) {
          drafts.remove(trail.remove(trail.size() - 1));
        }
        return draft;
      }
      parts.add(next);
    }
    draft.setParts(parts);
    return draft;
  }
}
