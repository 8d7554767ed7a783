package org.tailcast.compiler.internal.lang.tc;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/**
 * What the context of a term wants.
 *
 * @param type gives a {@code fun} its parameter type
 * @param place names the context if the term must have that type; null if it is only a hint
 */
record Goal(@Nullable GradualType type, @Nullable String place) {
  static final Goal NONE = new Goal(null, null);

  static Goal hint(@Nullable GradualType type) {
    return new Goal(type, null);
  }
}
