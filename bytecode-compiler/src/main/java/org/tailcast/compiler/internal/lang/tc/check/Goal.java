package org.tailcast.compiler.internal.lang.tc.check;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/**
 * What the context of a term wants.
 *
 * @param type gives a {@code fun} its parameter type, and a polymorphic function its instance
 * @param place names the context if the term must have that type; null if it is only a hint
 * @param openAfter if not 0, the type has so many arrows, and what follows them does not bind
 */
record Goal(@Nullable GradualType type, @Nullable String place, int openAfter) {
  static final Goal NONE = hint(null);

  static Goal hint(@Nullable GradualType type) {
    return new Goal(type, null, 0);
  }

  static Goal of(GradualType type, String place) {
    return new Goal(type, place, 0);
  }
}
