package org.tailcast.vm.internal.cast;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Value;

/** A value to which a cast has attached a type, as a trace shows it. */
public interface Tagged extends Value {
  Object value();

  String tag();

  /** The type itself, or that of the elements of a vector, if the semantics has such types. */
  default @Nullable TypeGraph type() {
    return null;
  }

  @Override
  default Kind kind() {
    return Kind.INJECTION;
  }

  @Override
  default Object under() {
    return value();
  }
}
