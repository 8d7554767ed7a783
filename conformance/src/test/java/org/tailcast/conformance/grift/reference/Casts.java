package org.tailcast.conformance.grift.reference;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** What a cast does, and how its values behave. Monotonic cells are alike in every semantics. */
abstract class Casts {
  /** Runs the body of a closure. */
  interface Entry {
    Value enter(Value.Closure closure, List<Value> arguments);
  }

  /** The elements of a monotonic cell that are yet to be cast to the cell's new type. */
  private record Job(Value.Cell cell, Type source, Type target, Label label) {}

  final Fuel fuel;
  final Entry entry;
  private final Queue<Job> jobs = new ArrayDeque<>();
  private boolean draining;

  Casts(Fuel fuel, Entry entry) {
    this.fuel = fuel;
    this.entry = entry;
  }

  abstract Value cast(Value value, Type source, Type target, Label label);

  abstract Value call(Value function, List<Value> arguments);

  /** The storage beneath all the casts on a container. */
  abstract Value.Cell storage(Value container);

  abstract Value readGuarded(Value container, long index);

  abstract void writeGuarded(Value container, long index, Value value);

  /** Reads from a container of the given static type; the label is that of the whole form. */
  final Value read(Value container, long index, Type.Container type, Label label) {
    if (!type.family().isMonotonic()) {
      return readGuarded(container, index);
    }
    Value.Cell cell = (Value.Cell) container;
    return cast(cell.get(index), cell.type(), type.content(), label);
  }

  /** Writes a value that already has the static content type. The index is checked last. */
  final void write(Value container, long index, Value value, Type.Container type, Label label) {
    if (type.family().isMonotonic()) {
      Value.Cell cell = (Value.Cell) container;
      cell.set(index, fit(value, type.content(), cell, label));
    } else {
      writeGuarded(container, index, value);
    }
  }

  /** Casts to the cell's type, and again if that changed it: the value may hold the cell itself. */
  private Value fit(Value value, Type source, Value.Cell cell, Label label) {
    Type target = cell.type();
    Value result = cast(value, source, target, label);
    return Types.equal(target, cell.type()) ? result : fit(result, target, cell, label);
  }

  /** A monotonic cast. The type changes before the elements do, which is why cycles end. */
  final Value refine(Value.Cell cell, Type content, Label label) {
    Type old = cell.type();
    Type joined = Types.join(old, content).orElseThrow(() -> Stop.blame(label));
    if (!Types.equal(old, joined)) {
      cell.refine(joined);
      jobs.add(new Job(cell, old, joined, label));
      if (!draining) {
        drain();
      }
    }
    return cell;
  }

  private void drain() {
    draining = true;
    while (!jobs.isEmpty()) {
      Job job = jobs.remove();
      Value.Cell cell = job.cell();
      for (int index = 0; index < cell.length(); index++) {
        cell.set(index, cast(cell.get(index), job.source(), job.target(), job.label()));
      }
    }
    draining = false;
  }
}
