package org.tailcast.conformance.boundaries;

import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tailcast.conformance.outcome.Label;
import org.tailcast.conformance.outcome.Outcome;
import org.tailcast.conformance.outcome.Stop;
import org.tailcast.conformance.sets.Demands;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.Subtyping;

/** Casts, calls, reads and writes, with one wrapper for each cast. */
final class Contracts {
  private static final int FUEL = 20_000;
  private static final int LONG_CHAIN = 20;

  private final Subtyping sets = new Subtyping();
  private final Demands demands = new Demands(sets);
  private final Set<Event> events;
  private int spent;

  Contracts(Set<Event> events) {
    this.events = events;
  }

  /** Wrappers can multiply without bound, and a function in a cell can call itself. */
  private void spend() {
    if (++spent > FUEL) {
      throw new Stop(Outcome.Kind.OUT_OF_FUEL, "");
    }
  }

  boolean fits(Value value, StaticType type) {
    return sets.overlap(value.shape(), type);
  }

  /** The source is the type at which typed code last held the value. */
  Value cast(Value value, StaticType source, StaticType target, Label label) {
    spend();
    if (!fits(value, target)) {
      throw Stop.blame(label);
    } else if (value instanceof Value.Constant) {
      return value;
    } else if (value instanceof Value.Pair pair) {
      StaticType.Pair held = demands.components(source, pair.shape());
      StaticType.Pair wanted = demands.components(target, pair.shape());
      return new Value.Pair(
          cast(pair.first(), held.first(), wanted.first(), label),
          cast(pair.second(), held.second(), wanted.second(), label));
    } else if (value instanceof Value.Fields record) {
      Map<String, StaticType> held = demands.fields(source, record.shape());
      Map<String, StaticType> wanted = demands.fields(target, record.shape());
      SortedMap<String, Value> fields = new TreeMap<>(record.fields());
      fields.replaceAll((name, field) -> cast(field, held.get(name), wanted.get(name), label));
      return new Value.Fields(fields);
    }
    return new Value.Wrapper(target, false, label, protect(value, source, label));
  }

  private static Value protect(Value value, StaticType source, Label label) {
    if (value instanceof Value.Closure closure) {
      return new Value.Wrapper(closure.annotation(), false, label, closure);
    }
    return value instanceof Value.Cell ? new Value.Wrapper(source, true, label, value) : value;
  }

  /** A cast that a wrapper derives is its own source. */
  private Value derived(Value value, StaticType type, Label label) {
    return cast(value, type, type, label);
  }

  Value call(Value function, Value argument) {
    spend();
    if (!(function instanceof Value.Wrapper wrapper)) {
      return ((Value.Closure) function).code().apply(argument);
    }
    note(Event.LONG_CHAIN_ON_FUNCTION, function.wrappers() >= LONG_CHAIN);
    StaticType.Arrow demand = demands.call(wrapper.type(), argument.shape());
    Value checked = derived(argument, demand.domain(), wrapper.label().flipped());
    return derived(call(wrapper.inner(), checked), demand.result(), wrapper.label());
  }

  Value read(Value view, int index) {
    Value.Cell cell = (Value.Cell) view.bare();
    Value content = read(view, cell, index);
    if (view != cell) {
      events.add(cell.kind == Kind.REF ? Event.READ_OF_CAST_REF : Event.READ_OF_CAST_ARRAY);
      note(Event.READ_OF_FUNCTION, content.bare() instanceof Value.Closure);
      note(Event.READ_OF_CELL, content.bare() instanceof Value.Cell);
      note(Event.LONG_CHAIN_ON_CELL, view.wrappers() >= LONG_CHAIN);
    }
    note(Event.READ_AFTER_WRITE_BY_ALIAS, cell.writer != null && cell.writer != view);
    return content;
  }

  private Value read(Value view, Value.Cell cell, int index) {
    if (!(view instanceof Value.Wrapper wrapper)) {
      return cell.contents.get(within(cell, index));
    }
    Value content = read(wrapper.inner(), cell, index);
    return derived(content, demands.read(wrapper.type(), cell.kind), wrapper.label());
  }

  void write(Value view, int index, Value value) {
    Value.Cell cell = (Value.Cell) view.bare();
    Value content = value;
    for (Value next = view; next instanceof Value.Wrapper wrapper; next = wrapper.inner()) {
      events.add(cell.kind == Kind.REF ? Event.WRITE_OF_CAST_REF : Event.WRITE_OF_CAST_ARRAY);
      StaticType type =
          wrapper.isStrict()
              ? demands.safeWrite(wrapper.type(), cell.kind)
              : demands.possibleWrite(wrapper.type(), cell.kind);
      note(Event.REFUSAL_BY_SOURCE_TYPE, wrapper.isStrict() && !fits(content, type));
      content = derived(content, type, wrapper.label().flipped());
    }
    cell.contents.set(within(cell, index), content);
    cell.writer = view;
  }

  private static int within(Value.Cell cell, int index) {
    if (index >= cell.contents.size()) {
      throw Stop.error();
    }
    return index;
  }

  private void note(Event event, boolean holds) {
    if (holds) {
      events.add(event);
    }
  }
}
