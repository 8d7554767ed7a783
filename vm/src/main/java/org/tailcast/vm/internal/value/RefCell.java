package org.tailcast.vm.internal.value;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;

/** A cell of one value. The static operations also take a view of one. */
public final class RefCell extends Cell {
  private Object content;

  private RefCell(Object content) {
    this.content = content;
  }

  public static Object of(Object content) {
    HeapAlarm.current.check();
    return new RefCell(content);
  }

  public static Object get(Object ref) {
    if (ref instanceof RefCell cell) {
      return cell.content;
    }
    Object held = viewed(ref).content;
    return ((View) ref).afterRead(held);
  }

  public static void set(Object ref, Object value) {
    if (ref instanceof RefCell cell) {
      cell.content = value;
    } else {
      viewed(ref).content = ((View) ref).beforeWrite(value);
    }
  }

  private static RefCell viewed(Object ref) {
    if (ref instanceof View view && view.cell instanceof RefCell cell) {
      return cell;
    }
    throw Notation.expected("a ref", ref);
  }

  @Override
  public Kind kind() {
    return Kind.REF;
  }

  @Override
  public List<Object> parts() {
    return List.of(content);
  }

  @Override
  public @Nullable Object[] save() {
    return new Object[] {content};
  }

  @Override
  public void restore(@Nullable Object[] saved) {
    content = Objects.requireNonNull(saved[0]);
  }
}
