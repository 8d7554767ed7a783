package org.tailcast.jit.internal.codegen;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.ArrayCell;

/** Reads and writes arrays with {@link Split} indices and elements, so that neither is boxed. */
public final class SplitArrays {
  private SplitArrays() {}

  /** Leaves the bits of the element where a function leaves those of its result. */
  public static @Nullable Object get(Object array, @Nullable Object index, long at, Split results) {
    if (index != null || !(array instanceof ArrayCell cell)) {
      return Split.splitResult(ArrayCell.get(array, Split.box(index, at)), results);
    }
    long[] integers = cell.integers();
    if (integers != null) {
      results.result = integers[ArrayCell.checkIndex(at, integers.length)];
      return null;
    }
    double[] floats = cell.floats();
    if (floats != null) {
      results.result = Double.doubleToRawLongBits(floats[ArrayCell.checkIndex(at, floats.length)]);
      return Split.FLOAT;
    }
    return cell.read(at);
  }

  public static void set(
      Object array, @Nullable Object index, @Nullable Object value, long at, long bits) {
    if (index != null || !(array instanceof ArrayCell cell)) {
      ArrayCell.set(array, Split.box(index, at), Split.box(value, bits));
      return;
    }
    long[] integers = cell.integers();
    double[] floats = cell.floats();
    if (value == null && integers != null) {
      integers[ArrayCell.checkIndex(at, integers.length)] = bits;
    } else if (value == Split.FLOAT && floats != null) {
      floats[ArrayCell.checkIndex(at, floats.length)] = Double.longBitsToDouble(bits);
    } else {
      cell.write(at, Split.box(value, bits));
    }
  }
}
