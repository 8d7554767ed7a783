package org.tailcast.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.BiFunction;

/** The uncompressed lazy-D rules: what a cast does, and how the values that it makes behave. */
final class LazyD {
  /** The elements of a monotonic cell that are yet to be cast to the cell's new type. */
  private record Job(Value.Cell cell, Type source, Type target, String label) {}

  private final Fuel fuel;
  private final BiFunction<Value.Closure, List<Value>, Value> enter;
  private final Queue<Job> jobs = new ArrayDeque<>();
  private boolean draining;

  LazyD(Fuel fuel, BiFunction<Value.Closure, List<Value>, Value> enter) {
    this.fuel = fuel;
    this.enter = enter;
  }

  /** Applies the first rule that fits. */
  Value cast(Value value, Type source, Type target, String label) {
    fuel.spend(1);
    if (Types.equal(source, target)) {
      return value;
    }
    if (source.isDyn()) {
      Value.Injection injection = (Value.Injection) value;
      return cast(injection.value(), injection.type(), target, label);
    }
    if (target.isDyn()) {
      return new Value.Injection(value, source);
    }
    if (source.unfold() instanceof Type.Tuple from
        && target.unfold() instanceof Type.Tuple to
        && from.fields().size() >= to.fields().size()) {
      return new Value.Tuple(
          castEach(((Value.Tuple) value).fields(), from.fields(), to.fields(), label));
    }
    if (source.unfold() instanceof Type.Function from
        && target.unfold() instanceof Type.Function to
        && from.parameters().size() == to.parameters().size()) {
      return new Value.Wrapper(value, from, to, label);
    }
    if (source.unfold() instanceof Type.Container from
        && target.unfold() instanceof Type.Container to
        && from.family() == to.family()) {
      return to.family().isMonotonic()
          ? refine((Value.Cell) value, to.content(), label)
          : new Value.Proxy(value, from.content(), to.content(), label);
    }
    throw Stop.blame(label);
  }

  /** Casts from left to right, and drops the values for which there is no target. */
  private List<Value> castEach(
      List<Value> values, List<Type> sources, List<Type> targets, String label) {
    List<Value> results = new ArrayList<>();
    for (int index = 0; index < targets.size(); index++) {
      results.add(cast(values.get(index), sources.get(index), targets.get(index), label));
    }
    return results;
  }

  /** A wrapper checks all its arguments before the wrapper beneath it checks any. */
  Value call(Value function, List<Value> arguments) {
    if (function instanceof Value.Wrapper wrapper) {
      Type.Function source = wrapper.source();
      Type.Function target = wrapper.target();
      List<Value> checked =
          castEach(arguments, target.parameters(), source.parameters(), wrapper.label());
      Value result = call(wrapper.function(), checked);
      return cast(result, source.result(), target.result(), wrapper.label());
    }
    return enter.apply((Value.Closure) function, arguments);
  }

  int length(Value container) {
    return container instanceof Value.Proxy proxy
        ? length(proxy.container())
        : ((Value.Cell) container).length();
  }

  /** Reads from a container of the given static type; the label is that of the whole form. */
  Value read(Value container, long index, Type.Container type, String label) {
    if (container instanceof Value.Proxy proxy) {
      Value element = read(proxy.container(), index, type, label);
      return cast(element, proxy.source(), proxy.target(), proxy.label());
    }
    Value.Cell cell = (Value.Cell) container;
    Value element = cell.get(index);
    return type.family().isMonotonic()
        ? cast(element, cell.type(), type.content(), label)
        : element;
  }

  /** Writes a value that already has the static content type. The index is checked last. */
  void write(Value container, long index, Value value, Type.Container type, String label) {
    if (container instanceof Value.Proxy proxy) {
      Value checked = cast(value, proxy.target(), proxy.source(), proxy.label());
      write(proxy.container(), index, checked, type, label);
      return;
    }
    Value.Cell cell = (Value.Cell) container;
    cell.set(index, type.family().isMonotonic() ? fit(value, type.content(), cell, label) : value);
  }

  /** Casts to the cell's type, and again if that changed it: the value may hold the cell itself. */
  private Value fit(Value value, Type source, Value.Cell cell, String label) {
    Type target = cell.type();
    Value result = cast(value, source, target, label);
    return Types.equal(target, cell.type()) ? result : fit(result, target, cell, label);
  }

  /** A monotonic cast. The type changes before the elements do, which is why cycles end. */
  private Value refine(Value.Cell cell, Type content, String label) {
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
