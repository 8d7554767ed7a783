package org.tailcast.vm.internal.value;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.RunError;

/**
 * A row of cells. While it holds only integers of 64 bits, or only floats, they are unboxed; the
 * first write of anything else boxes them for good. The static operations also take a view of one.
 */
public final class ArrayCell extends Cell {
  // One of these is set.
  private long @Nullable [] integers;
  private double @Nullable [] floats;
  private Object @Nullable [] references;

  private ArrayCell() {}

  /** It may take over the Java array. */
  public static Object of(Object[] items) {
    HeapAlarm.current.check();
    ArrayCell array = new ArrayCell();
    if (areAll(Long.class, items)) {
      array.integers = new long[items.length];
    } else if (areAll(Double.class, items)) {
      array.floats = new double[items.length];
    } else {
      array.references = items;
      return array;
    }
    for (int index = 0; index < items.length; index++) {
      array.write(index, items[index]);
    }
    return array;
  }

  private static boolean areAll(Class<?> sort, Object[] items) {
    for (Object item : items) {
      if (!sort.isInstance(item)) {
        return false;
      }
    }
    return true;
  }

  public static Object make(Object length, Object value) {
    int count = checkLength(length);
    ArrayCell array = new ArrayCell();
    if (value instanceof Long integer) {
      array.integers = (long[]) Vectors.createInt(count, integer);
    } else if (value instanceof Double real) {
      array.floats = (double[]) Vectors.createFloat(count, real);
    } else {
      array.references = (Object[]) Vectors.createReference(count, value);
    }
    return array;
  }

  public static Object length(Object array) {
    return (long) (array instanceof ArrayCell cell ? cell : viewed(array)).size();
  }

  public static Object get(Object array, Object index) {
    if (array instanceof ArrayCell cell) {
      return cell.read(cell.small(index));
    }
    ArrayCell cell = viewed(array);
    return ((View) array).afterRead(cell.read(cell.small(index)));
  }

  public static void set(Object array, Object index, Object value) {
    if (array instanceof ArrayCell cell) {
      cell.write(cell.small(index), value);
    } else {
      ArrayCell cell = viewed(array);
      Object held = ((View) array).beforeWrite(value);
      cell.write(cell.small(index), held);
    }
  }

  /** The elements themselves, if they are unboxed integers. */
  public long @Nullable [] integers() {
    return integers;
  }

  public double @Nullable [] floats() {
    return floats;
  }

  public int size() {
    return Vectors.length(storage());
  }

  private Object storage() {
    return integers != null
        ? integers
        : floats != null ? floats : Objects.requireNonNull(references);
  }

  public Object read(long index) {
    if (references != null) {
      return references[checkIndex(index, references.length)];
    }
    if (integers != null) {
      return integers[checkIndex(index, integers.length)];
    }
    return Objects.requireNonNull(floats)[checkIndex(index, floats.length)];
  }

  public void write(long index, Object value) {
    if (references != null) {
      HeapAlarm.current.check();
      references[checkIndex(index, references.length)] = value;
    } else if (integers != null && value instanceof Long integer) {
      integers[checkIndex(index, integers.length)] = integer;
    } else if (floats != null && value instanceof Double real) {
      floats[checkIndex(index, floats.length)] = real;
    } else {
      boxAndWrite(checkIndex(index, size()), value);
    }
  }

  private void boxAndWrite(int index, Object value) {
    references = parts().toArray();
    integers = null;
    floats = null;
    references[index] = value;
  }

  private static ArrayCell viewed(Object array) {
    if (array instanceof View view && view.cell instanceof ArrayCell cell) {
      return cell;
    }
    throw Notation.expected("an array", array);
  }

  private long small(Object index) {
    if (index instanceof Long small) {
      return small;
    }
    throw index instanceof BigInteger
        ? outOfRange(index, size())
        : Notation.expected("an integer", index);
  }

  /** In this form HotSpot merges the last two tests with the array's own. */
  public static int checkIndex(long index, int length) {
    int narrow = (int) index;
    if (narrow != index || narrow < 0 || narrow >= length) {
      throw outOfRange(index, length);
    }
    return narrow;
  }

  private static RunError outOfRange(Object index, int length) {
    return new RunError(
        "index " + Notation.brief(index) + " is out of range for an array of length " + length);
  }

  private static int checkLength(Object length) {
    if (length instanceof Long small && small >= 0 && small <= Vectors.MAXIMUM_LENGTH) {
      return small.intValue();
    }
    if (Kind.of(length) != Kind.INTEGER) {
      throw Notation.expected("an integer", length);
    }
    throw Numbers.less(length, 0L)
        ? new RunError("an array cannot have the negative length " + Notation.brief(length))
        : LimitReached.outOfMemory("no room for an array of length " + Notation.brief(length));
  }

  @Override
  public Kind kind() {
    return Kind.ARRAY;
  }

  @Override
  public List<Object> parts() {
    return Parts.of(storage());
  }

  /** A snapshot copies the elements as it does those of any vector that it reaches. */
  @Override
  public @Nullable Object[] save() {
    return new Object[] {integers, floats, references};
  }

  @Override
  public void restore(@Nullable Object[] saved) {
    integers = (long[]) saved[0];
    floats = (double[]) saved[1];
    references = (Object[]) saved[2];
  }
}
