package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.List;

/** The uncompressed rules of lazy-d, lazy-ud and tdos-lazy: each cast is its own wrapper. */
final class LazyCasts extends Casts {
  private final boolean grounds;

  LazyCasts(Fuel fuel, Entry entry, boolean grounds) {
    super(fuel, entry);
    this.grounds = grounds;
  }

  /** Applies the first rule that fits. */
  @Override
  Value cast(Value value, Type source, Type target, Label label) {
    fuel.spend(1);
    if (Types.equal(source, target)) {
      return value;
    }
    if (source.isDyn()) {
      Value.Injection injection = (Value.Injection) value;
      return cast(injection.value(), injection.type(), target, label);
    }
    if (target.isDyn()) {
      Type tag = grounds ? Types.ground(source) : source;
      return new Value.Injection(grounds ? cast(value, source, tag, label) : value, tag);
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
      List<Value> values, List<Type> sources, List<Type> targets, Label label) {
    List<Value> results = new ArrayList<>();
    for (int index = 0; index < targets.size(); index++) {
      results.add(cast(values.get(index), sources.get(index), targets.get(index), label));
    }
    return results;
  }

  /** A wrapper checks all its arguments before the wrapper beneath it checks any. */
  @Override
  Value call(Value function, List<Value> arguments) {
    if (function instanceof Value.Wrapper wrapper) {
      Type.Function source = wrapper.source();
      Type.Function target = wrapper.target();
      List<Value> checked =
          castEach(arguments, target.parameters(), source.parameters(), wrapper.label().flipped());
      Value result = call(wrapper.function(), checked);
      return cast(result, source.result(), target.result(), wrapper.label());
    }
    return entry.enter((Value.Closure) function, arguments);
  }

  @Override
  Value.Cell storage(Value container) {
    return container instanceof Value.Proxy proxy
        ? storage(proxy.container())
        : (Value.Cell) container;
  }

  @Override
  Value readGuarded(Value container, long index) {
    if (container instanceof Value.Proxy proxy) {
      Value element = readGuarded(proxy.container(), index);
      return cast(element, proxy.source(), proxy.target(), proxy.label());
    }
    return ((Value.Cell) container).get(index);
  }

  @Override
  void writeGuarded(Value container, long index, Value value) {
    if (container instanceof Value.Proxy proxy) {
      Value checked = cast(value, proxy.target(), proxy.source(), proxy.label().flipped());
      writeGuarded(proxy.container(), index, checked);
    } else {
      ((Value.Cell) container).set(index, value);
    }
  }
}
