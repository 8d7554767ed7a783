package org.tailcast.vm.internal.machine;

import java.util.Arrays;
import org.tailcast.vm.internal.failure.LimitReached;
import org.tailcast.vm.internal.values.Block;
import org.tailcast.vm.internal.values.Layout;
import org.tailcast.vm.internal.values.Representation;

/** A growable stack of values. Each position has a number and a reference, and uses one of them. */
final class ValueStack {
  long[] numbers = new long[32];
  Object[] references = new Object[32];

  /** No reference at or above this position is set, but for a few of the current call's. */
  private int touched;

  void ensure(int size) {
    touched = Math.max(touched, size);
    if (size > numbers.length) {
      int capacity = grownCapacity(size);
      references = Arrays.copyOf(references, capacity);
      numbers = Arrays.copyOf(numbers, capacity);
    }
  }

  /** Lets go of what finished calls have left above a position, which may be a stream's head. */
  void releaseFrom(int position, int frameSize) {
    Arrays.fill(
        references,
        position,
        Math.min(Math.max(touched, position + frameSize), references.length),
        null);
    touched = position;
  }

  /** Indices are ints, so a stack must stop growing well before they overflow. */
  static int grownCapacity(int size) {
    if (size > Integer.MAX_VALUE / 2) {
      throw new LimitReached("out of memory: the recursion is too deep");
    }
    return size + size / 2;
  }

  Object box(int position, Representation representation) {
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

  void unpack(int start, Block block) {
    Layout layout = block.layout;
    for (int i = 0; i < layout.width(); i++) {
      if (layout.representation(i) == Representation.REFERENCE) {
        references[start + i] = block.reference(layout.place(i));
      } else {
        numbers[start + i] = block.number(layout.place(i));
      }
    }
  }
}
