package org.tailcast.conformance.gcl;

import org.tailcast.conformance.outcome.Label;
import org.tailcast.conformance.outcome.Outcome;
import org.tailcast.conformance.outcome.Stop;
import org.tailcast.conformance.sets.Demands;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.Subtyping;

/** Casts and calls, with one wrapper for each cast and nothing remembered between them. */
final class Contracts {
  private final Subtyping sets = new Subtyping();
  private final Demands demands = new Demands(sets);
  private long fuel;

  /** Each cast of a value or a component takes one unit of fuel. */
  Contracts(long fuel) {
    this.fuel = fuel;
  }

  Value cast(Value value, Type type, Label label) {
    return cast(value, Erasure.erase(type), label);
  }

  private Value cast(Value value, StaticType type, Label label) {
    if (--fuel < 0) {
      throw new Stop(Outcome.Kind.OUT_OF_FUEL, "");
    }
    if (!fits(value, type)) {
      throw Stop.blame(label);
    }
    if (value instanceof Value.Pair pair) {
      return castPair(pair, type, label);
    }
    if (value instanceof Value.Closure closure) {
      StaticType annotation = Erasure.erase(closure.annotation());
      if (!fits(closure, annotation)) {
        throw Stop.blame(label);
      }
      return new Value.Wrapper(type, label, new Value.Wrapper(annotation, label, closure));
    }
    return value instanceof Value.Wrapper ? new Value.Wrapper(type, label, value) : value;
  }

  private boolean fits(Value value, StaticType type) {
    return sets.overlap(Erasure.shape(value), type);
  }

  private Value castPair(Value.Pair pair, StaticType type, Label label) {
    StaticType.Pair parts = demands.components(type, (StaticType.Pair) Erasure.shape(pair));
    return new Value.Pair(
        castComponent(pair.first(), parts.first(), label),
        castComponent(pair.second(), parts.second(), label));
  }

  private Value castComponent(Value value, StaticType type, Label label) {
    if (value instanceof Value.Closure closure
        && !fits(closure, Erasure.erase(closure.annotation()))) {
      throw new Stop(Outcome.Kind.UNSPECIFIED, "");
    }
    return cast(value, type, label);
  }

  Value call(Value function, Value argument) {
    if (function instanceof Value.Closure closure) {
      return closure.code().apply(argument);
    }
    if (!(function instanceof Value.Wrapper wrapper)) {
      throw Stop.error();
    }
    Arrow demand = demands.call(wrapper.type(), Erasure.shape(argument));
    Value checked = cast(argument, demand.domain(), wrapper.label().flipped());
    return cast(call(wrapper.function(), checked), demand.result(), wrapper.label());
  }
}
