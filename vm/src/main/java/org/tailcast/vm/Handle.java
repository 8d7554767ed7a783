package org.tailcast.vm;

import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.value.RefCell;

/**
 * A function, a ref or a box of one {@link Instance}. It can be passed back to that instance only.
 */
public final class Handle {
  final Instance owner;
  final Object value;
  final BlameLabel label;
  private final Boundary.Opaque sort;

  Handle(Instance owner, Object value, BlameLabel label, Boundary.Opaque sort) {
    this.owner = owner;
    this.value = value;
    this.label = label;
    this.sort = sort;
  }

  /** Whether it can be called. */
  public boolean isFunction() {
    return sort == Boundary.Opaque.FUNCTION;
  }

  /** Whether it is a ref of a {@code .tc} program, which can be read and written. */
  public boolean isRef() {
    return sort == Boundary.Opaque.REF;
  }

  /**
   * What a ref holds.
   *
   * @throws IllegalStateException if it is no ref
   */
  public Object get() {
    requireRef();
    return owner.enter(() -> owner.crossing(label).toHost(RefCell.get(value)));
  }

  /**
   * Writes a ref.
   *
   * @throws TailcastException.Blame if the content does not have the type that the program states
   * @throws IllegalStateException if it is no ref
   */
  public void set(Object content) {
    requireRef();
    owner.enter(
        () -> {
          RefCell.set(value, owner.crossing(label).toProgram(content));
          return Unit.VALUE;
        });
  }

  private void requireRef() {
    if (!isRef()) {
      throw new IllegalStateException("the handle is no ref");
    }
  }

  /** Calls it as {@link Instance#call} calls an export, also from inside a host function. */
  public Object call(Object... arguments) {
    return owner.apply(value, label, arguments);
  }

  @Override
  public String toString() {
    return isFunction() ? "<fun>" : "<reference>";
  }
}
