package org.tailcast.vm.internal.value;

import org.jspecify.annotations.Nullable;

/** A value, other than an array, that can change. A snapshot saves it and puts it back. */
public interface Stateful {
  /** Its fields, among which is every value that it holds. */
  @Nullable Object[] save();

  void restore(@Nullable Object[] saved);
}
