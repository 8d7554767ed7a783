package org.tailcast.repl.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Lines of input, without their endings. */
interface Lines {
  /** Null at the end. It may wait. */
  @Nullable String peek();

  @Nullable String next();

  /** Whether {@link #peek} would not wait. */
  boolean isReady();

  /** Whether these lines were sent together, as one paste or one edited buffer is. */
  default boolean belongTogether() {
    return false;
  }

  static Lines of(String buffer) {
    Deque<String> lines = new ArrayDeque<>(buffer.lines().toList());
    return new Lines() {
      @Override
      public @Nullable String peek() {
        return lines.peek();
      }

      @Override
      public @Nullable String next() {
        return lines.poll();
      }

      @Override
      public boolean isReady() {
        return true;
      }

      @Override
      public boolean belongTogether() {
        return true;
      }
    };
  }
}
