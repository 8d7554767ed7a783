package org.tailcast.vm.internal.cast;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Value;

/** A wrapper: a value under a cast that has work left to do at each use. */
public interface CastCarrier extends Value {
  /** The {@linkplain CastCounter#site site} that made it. */
  int origin();

  /** Its cast, to be printed. Null for a thunk that has none. */
  @Nullable Object cast();
}
