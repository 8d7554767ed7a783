package org.tailcast.compiler.internal.core;

import java.util.List;
import org.tailcast.vm.internal.types.Type;
import org.tailcast.vm.internal.values.Representation;

/** An operand of a {@link Expression.Primitive} that is not on the stack. */
public sealed interface Immediate {
  /** For {@code print.text} and {@code assert}. */
  record Text(String text) implements Immediate {}

  /** For {@code monotonic} and {@code view}. */
  record ElementType(Type type) implements Immediate {}

  /** For {@code field}. */
  record Field(List<Representation> layout, int index) implements Immediate {}
}
