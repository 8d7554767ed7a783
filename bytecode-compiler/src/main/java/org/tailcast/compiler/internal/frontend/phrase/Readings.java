package org.tailcast.compiler.internal.frontend.phrase;

import java.util.function.Supplier;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;

/** For text that can be taken in two ways, as an entry that is definitions or an expression. */
public final class Readings {
  private Readings() {}

  /** The first reading that parses. If neither does, the error of the one that got further. */
  public static <T> T either(Supplier<T> first, Supplier<T> second) {
    try {
      return first.get();
    } catch (Rejection one) {
      try {
        return second.get();
      } catch (Rejection other) {
        throw reach(other) > reach(one) ? other : one;
      }
    }
  }

  private static int reach(Rejection error) {
    Span span = error.span();
    return span == null ? 0 : span.start();
  }
}
