package org.tailcast.vm;

import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** A function or a box of one {@link Instance}. It can be passed back to that instance only. */
public final class Handle {
  final Instance owner;
  final Object value;
  final BlameLabel label;
  private final boolean isFunction;

  Handle(Instance owner, Object value, BlameLabel label, boolean isFunction) {
    this.owner = owner;
    this.value = value;
    this.label = label;
    this.isFunction = isFunction;
  }

  /** Whether it can be called. */
  public boolean isFunction() {
    return isFunction;
  }

  /** Calls it as {@link Instance#call} calls an export, also from inside a host function. */
  public Object call(Object... arguments) {
    return owner.apply(value, label, arguments);
  }

  @Override
  public String toString() {
    return isFunction ? "<fun>" : "<reference>";
  }
}
