package org.tailcast.vm;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.tailcast.vm.internal.value.ArrayCell;
import org.tailcast.vm.internal.value.Cell;
import org.tailcast.vm.internal.value.Value;

/** An array of a program, which the host reads and writes through the casts that it carries. */
final class LiveArray extends AbstractList<Object> implements RandomAccess {
  final Crossing crossing;
  final Object array;
  private final ArrayCell cell;
  private final int size;

  LiveArray(Crossing crossing, Object array) {
    this.crossing = crossing;
    this.array = array;
    cell = (ArrayCell) Objects.requireNonNull(Cell.behind(array));
    size = cell.size();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Object get(int index) {
    Objects.checkIndex(index, size);
    return crossing.instance.enter(() -> holdsConstant(index), () -> read(index));
  }

  @Override
  public Object set(int index, Object value) {
    Objects.checkIndex(index, size);
    boolean isConstant =
        value instanceof Number || value instanceof String || value instanceof Boolean;
    return crossing.instance.enter(
        () -> isConstant && holdsConstant(index),
        () -> {
          Object old = read(index);
          ArrayCell.set(array, (long) index, crossing.toProgram(value));
          return old;
        });
  }

  private Object read(int index) {
    return crossing.toHost(ArrayCell.get(array, (long) index));
  }

  private boolean holdsConstant(int index) {
    return !(cell.read(index) instanceof Value);
  }
}
