package org.tailcast.debugger.internal.engine;

import org.jspecify.annotations.Nullable;

/** A movement in time. It is made in slices, so that a client can be heard between them. */
interface Motion {
  /** A millisecond or two of running. */
  long SLICE = 1 << 17;

  /** Makes the next slice, and returns null if there are more. */
  @Nullable Stop advance();
}
