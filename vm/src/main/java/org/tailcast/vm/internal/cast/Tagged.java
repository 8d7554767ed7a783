package org.tailcast.vm.internal.cast;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;

/** A value to which a cast has attached a type, as a trace shows it. */
public interface Tagged {
  Object value();

  String tag();

  /** The type itself, or that of the elements of a vector, if the semantics has such types. */
  default @Nullable TypeGraph type() {
    return null;
  }
}
