package org.tailcast.vm.internal.link;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.RunError;

/** A global's boxed value. It never changes once defined, so compiled code may fold it. */
public final class GlobalCell {
  private final String name;
  private @Nullable Object value;

  public GlobalCell(String name) {
    this.name = name;
  }

  public boolean isDefined() {
    return value != null;
  }

  public Object get() {
    if (value == null) {
      throw new RunError(name + " is used before it is defined");
    }
    return value;
  }

  public void define(Object definition) {
    if (value != null) {
      throw new RunError(name + " is defined twice");
    }
    value = definition;
  }

  public @Nullable Object peek() {
    return value;
  }

  /** Only for a stepped run, which folds no globals, or before a run has seen the cell. */
  public void restore(@Nullable Object earlier) {
    value = earlier;
  }
}
