package org.tailcast.vm.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that holds others, or is not one of the constants that {@link Kind#of} knows by class.
 * Code that takes any value calls {@link Parts}, which also knows Java's arrays.
 */
public interface Value {
  Kind kind();

  /** What it holds, boxed, and with no cast run. A wrapper holds nothing of its own. */
  default List<Object> parts() {
    return List.of();
  }

  /** For a wrapper, a tag or a thunk that has run, the value that it stands for. */
  default @Nullable Object under() {
    return null;
  }
}
