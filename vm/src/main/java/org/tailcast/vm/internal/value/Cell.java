package org.tailcast.vm.internal.value;

import org.jspecify.annotations.Nullable;

/** A mutable place for tagged values. It has no type of its own, and equals only itself. */
public abstract sealed class Cell implements Stateful permits RefCell, ArrayCell {
  /** Stands for a ref or an array, and casts what is read and written through it. */
  public abstract static class View implements Value {
    public final Cell cell;

    protected View(Cell cell) {
      this.cell = cell;
    }

    /** What a reader gets for a value that the cell holds. */
    public abstract Object afterRead(Object held);

    /** What the cell is to hold for a value that is written. It runs before an index is checked. */
    public abstract Object beforeWrite(Object written);

    @Override
    public final Kind kind() {
      return cell.kind();
    }

    @Override
    public final Object under() {
      return cell;
    }
  }

  /** The cell that a value is or stands for. */
  public static @Nullable Cell behind(Object value) {
    if (value instanceof Cell cell) {
      return cell;
    }
    return value instanceof View view ? view.cell : null;
  }
}
