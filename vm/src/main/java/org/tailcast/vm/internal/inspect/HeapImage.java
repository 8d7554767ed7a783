package org.tailcast.vm.internal.inspect;

import org.tailcast.vm.internal.link.Partial;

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
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Pair;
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

  /** Whether any instruction can change a value. If none can, there is nothing to look for. */
  static boolean isNeededFor(BytecodeModule module) {
    return module.functions().stream()
        .flatMap(function -> function.code().stream())
        .anyMatch(HeapImage::changesValues);
  }

  private static boolean changesValues(Instruction instruction) {
    return switch (instruction.opcode()) {
      case VECTOR_SET, MONOTONIC, FORCE -> true;
      case BUILTIN -> Builtin.withCode(instruction.first()) == Builtin.ARRAY_SET;
      default -> false;
    };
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
      if (value instanceof Block block) {
        for (int place = 0; place < block.layout.references(); place++) {
          reach(block.reference(place));
        }
      } else if (value instanceof Pair pair) {
        reach(pair.first);
        reach(pair.second);
      } else if (value instanceof Stateful stateful) {
        @Nullable Object[] saved = stateful.save();
        keep(value, saved);
        reachAll(saved);
      } else if (value.getClass().isArray()) {
        copy(value);
      } else if (value instanceof Partial partial) {
        reach(partial.function());
        reachAll(partial.held);
      } else if (value instanceof Text text) {
        bytes += text.toString().length();
      } else if (value instanceof BigInteger number) {
        bytes += number.bitLength() / Byte.SIZE;
      } else {
        reach(Parts.under(value));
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
