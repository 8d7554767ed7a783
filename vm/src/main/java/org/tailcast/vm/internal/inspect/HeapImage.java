package org.tailcast.vm.internal.inspect;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Parts;
import org.tailcast.vm.internal.value.Stateful;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Vectors;

/**
 * The contents of every value that can change and that some roots reach. Restoring writes them back
 * into the same objects, so immutable values are shared and never copied.
 */
final class HeapImage {
  /** An estimate for a small object that the image keeps alive. */
  private static final int OBJECT_BYTES = 32;

  private final List<Object> cells = new ArrayList<>();
  private final List<Object> contents = new ArrayList<>();
  private long bytes;
  private long objects;

  private HeapImage() {}

  /** Null if it would take more than so many bytes. */
  static @Nullable HeapImage of(List<@Nullable Object[]> roots, long mostBytes) {
    HeapImage image = new HeapImage();
    return image.new Walk(mostBytes).from(roots) ? image : null;
  }

  /**
   * Whether any instruction works on a mutable kind of value. If none does, there is nothing to
   * look for.
   */
  static boolean isNeededFor(BytecodeModule module) {
    return module.functions().stream()
        .flatMap(function -> function.code().stream())
        .anyMatch(HeapImage::opensMutableValue);
  }

  private static boolean opensMutableValue(Instruction instruction) {
    Kind subject =
        instruction.opcode() == Opcode.BUILTIN
            ? Builtin.withCode(instruction.first()).subject()
            : instruction.opcode().subject();
    return subject != null && subject.isMutable();
  }

  private static long payloadBytes(Object value) {
    return value instanceof Text text
        ? text.length()
        : value instanceof BigInteger number ? number.bitLength() / Byte.SIZE : 0;
  }

  long bytes() {
    return bytes;
  }

  /** How many it has visited. */
  long objects() {
    return objects;
  }

  void restore() {
    for (int i = 0; i < cells.size(); i++) {
      Object saved = contents.get(i);
      if (cells.get(i) instanceof Stateful stateful) {
        stateful.restore((Object[]) saved);
      } else {
        System.arraycopy(saved, 0, cells.get(i), 0, Vectors.length(saved));
      }
    }
  }

  private final class Walk {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();
    private final long mostBytes;

    Walk(long mostBytes) {
      this.mostBytes = mostBytes;
    }

    boolean from(List<@Nullable Object[]> roots) {
      roots.forEach(this::reachAll);
      while (!waiting.isEmpty() && bytes <= mostBytes) {
        visit(waiting.pop());
      }
      return bytes <= mostBytes;
    }

    private void reachAll(@Nullable Object[] values) {
      for (Object value : values) {
        reach(value);
      }
    }

    private void reach(@Nullable Object value) {
      if (value != null
          && !(value instanceof Long || value instanceof Double)
          && bytes <= mostBytes
          && seen.add(value)) {
        bytes += OBJECT_BYTES;
        objects++;
        waiting.push(value);
      }
    }

    private void visit(Object value) {
      if (value instanceof Stateful stateful) {
        @Nullable Object[] saved = stateful.save();
        keep(value, saved);
        reachAll(saved);
      } else if (value.getClass().isArray()) {
        copy(value);
      } else {
        bytes += payloadBytes(value);
        reach(Parts.under(value));
        Parts.of(value).forEach(this::reach);
      }
    }

    private void copy(Object vector) {
      bytes += (long) Vectors.length(vector) * Long.BYTES;
      if (bytes > mostBytes) {
        return;
      }
      if (vector instanceof Object[] references) {
        keep(vector, references.clone());
        reachAll(references);
      } else {
        keep(
            vector,
            vector instanceof long[] integers ? integers.clone() : ((double[]) vector).clone());
      }
    }

    private void keep(Object cell, Object content) {
      bytes += OBJECT_BYTES;
      cells.add(cell);
      contents.add(content);
    }
  }
}
