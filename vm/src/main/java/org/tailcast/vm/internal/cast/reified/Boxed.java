package org.tailcast.vm.internal.cast.reified;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Tagged;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.reified.TypeWriter;

/**
 * A value of the dynamic type, with its tag. The commonest integers, and doubles, strings and the
 * unit, need no box.
 *
 * @param label that of a written {@code box}, which keeps the whole type and has cast no part yet
 */
record Boxed(Object value, TypeValue type, @Nullable BlameLabel label) implements Tagged {
  static Object content(Object value) {
    return value instanceof Boxed boxed ? boxed.value : value;
  }

  /** Whether a type can depend on this value. */
  static boolean isLabelOrNumber(Object value) {
    return content(value) instanceof String || content(value) instanceof Long;
  }

  @Override
  public String tag() {
    return TypeWriter.brief(type, Dialect.LDLC);
  }

  // Spelled out: generating these for a record adds 25 ms to every run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Boxed boxed
        && type == boxed.type
        && value.equals(boxed.value)
        && Objects.equals(label, boxed.label);
  }

  @Override
  public int hashCode() {
    return 31 * value.hashCode() + type.hashCode();
  }
}
