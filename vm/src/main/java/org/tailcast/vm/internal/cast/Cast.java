package org.tailcast.vm.internal.cast;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.value.Layout;

/** An opaque, immutable cast. It belongs to one {@link CastSystem}. */
public interface Cast extends Conversion {
  /** Checks that an operand is a cast. */
  static Cast of(Object value) {
    if (value instanceof Cast cast) {
      return cast;
    }
    throw RunError.wrongSort("a cast");
  }

  /** Checks now what can be checked, and merges the rest into the value's one cast; or blames. */
  @Override
  Object apply(Object value);

  /** The one cast that acts exactly as this cast, then {@code pending}. Composing never blames. */
  Cast before(Cast pending);

  /** Whether applying this cast can be left out. */
  boolean isIdentity();

  /** True only if applying this cast to a value is quick and cannot fail. */
  default boolean surelyPasses(Object value) {
    return false;
  }

  /** The number of nodes in this cast, for statistics. */
  int size();

  /**
   * What a site that always applies this cast should call. HotSpot trusts the fields of a constant
   * record, so a small record here compiles to the bare test.
   */
  default Conversion specialize() {
    return this;
  }

  /**
   * For a site that only takes a field of the result, and may find a quicker way: a conversion to a
   * block that starts with the fields of the layout, and may have more.
   */
  default @Nullable Conversion specializeForField(Layout layout) {
    return null;
  }
}
