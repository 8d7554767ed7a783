package org.tailcast.vm.internal.inspect;

import org.tailcast.vm.internal.link.Partial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.Tagged;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.VectorView;

/** Looks inside values without running a cast. */
public final class Parts {
  private Parts() {}

  /** The value that a wrapper or a tag stands for; null for anything else. */
  public static @Nullable Object under(Object value) {
    if (value instanceof CastFunction wrapped) {
      return wrapped.function();
    }
    if (value instanceof Tagged tagged) {
      return tagged.value();
    }
    if (value instanceof Pair.View view) {
      return view.pair;
    }
    return value instanceof VectorView view ? view.vector() : null;
  }

  /** The function of a partial application and then its arguments; empty for anything else. */
  public static List<Object> ofPartial(Object value) {
    List<Object> parts = new ArrayList<>();
    if (value instanceof Partial partial) {
      parts.add(partial.function());
      Collections.addAll(parts, partial.held);
    }
    return parts;
  }
}
