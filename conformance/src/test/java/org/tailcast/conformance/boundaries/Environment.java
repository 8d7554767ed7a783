package org.tailcast.conformance.boundaries;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The values of the names in scope, and the state of the run. */
record Environment(
    Function<String, Value> names, Contracts contracts, StringBuilder output, Set<Event> events) {
  static Environment start() {
    Set<Event> events = EnumSet.noneOf(Event.class);
    return new Environment(name -> null, new Contracts(events), new StringBuilder(), events);
  }

  Environment with(String name, Value value) {
    return with(name, () -> value);
  }

  Environment with(String name, Supplier<Value> value) {
    return new Environment(
        wanted -> wanted.equals(name) ? value.get() : names.apply(wanted),
        contracts,
        output,
        events);
  }

  /** Notes an event, and passes a result on. */
  <T> T met(Event event, T result) {
    events.add(event);
    return result;
  }
}
