package org.tailcast.vm.internal.interpreter;

import java.util.Arrays;
import org.tailcast.vm.internal.runtime.Dump;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/** A growable stack of values. Each position has a number and a reference, and uses one of them. */
public final class ValueStack {
  private static final int TYPICAL_OPERANDS = 8;

  /** A number and a compressed reference. */
  private static final int BYTES_EACH = 12;

  private final Dump dump;
  public long[] numbers = new long[32];
  public Object[] references = new Object[32];

  /** No reference at or above this position is set, but for a few of the current call's. */
  private int touched;

  ValueStack(Dump dump) {
    this.dump = dump;
  }

  void ensure(int size) {
    if (size > numbers.length) {
      int capacity = Dump.grownCapacity(size);
      dump.claim((long) BYTES_EACH * (capacity - numbers.length));
      references = Arrays.copyOf(references, capacity);
      numbers = Arrays.copyOf(numbers, capacity);
    }
    touched = Math.max(touched, size);
  }

  /** As {@link #ensure}, but says no where that would replace the arrays. */
  boolean hasRoom(int size) {
    if (size > touched) {
      if (size > numbers.length) {
        return false;
      }
      touched = size;
    }
    return true;
  }

  /**
   * Lets go of what finished calls have left above a position, which may be a stream's head.
   * Compiled code may run long, and never overwrites it.
   */
  void releaseFrom(int position) {
    int end = Math.min(Math.max(touched, position + TYPICAL_OPERANDS), references.length);
    Arrays.fill(references, position, end, null);
    touched = position;
  }

  public Object box(int position, Representation representation) {
    return representation == Representation.REFERENCE
        ? references[position]
        : representation.box(numbers[position]);
  }

  void unbox(int position, Representation representation, Object value) {
    if (representation == Representation.REFERENCE) {
      references[position] = value;
    } else {
      numbers[position] = representation.unbox(value);
    }
  }

  /** A block of the values from a position up. */
  Block pack(int start, Layout layout) {
    Block block = layout.allocate();
    for (int i = 0; i < layout.width(); i++) {
      if (layout.representation(i) == Representation.REFERENCE) {
        block.setReference(layout.place(i), references[start + i]);
      } else {
        block.setNumber(layout.place(i), numbers[start + i]);
      }
    }
    return block;
  }
}
