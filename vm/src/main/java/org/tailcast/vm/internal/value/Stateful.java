package org.tailcast.vm.internal.value;

import org.jspecify.annotations.Nullable;

/** A value of a mutable kind, other than a Java array. A snapshot saves it and puts it back. */
public interface Stateful extends Value {
  /** Its fields, among which is every value that it holds. */
  @Nullable Object[] save();

  void restore(@Nullable Object[] saved);
}
