package org.tailcast.conformance.boundaries;

import java.util.Optional;
import java.util.function.BiFunction;

/** A pattern, and the environment that it makes of a value that fits it. */
record Pattern(String text, BiFunction<Value, Environment, Optional<Environment>> match) {
  static final Pattern WILDCARD =
      new Pattern("_", (value, environment) -> Optional.of(environment));

  static Pattern name(String name) {
    return new Pattern(name, (value, environment) -> Optional.of(environment.with(name, value)));
  }

  /** A constant or a range, which is written as its type is. */
  static Pattern member(Type type) {
    return WILDCARD.testing(type.text(), type);
  }

  Pattern typed(Type type) {
    return testing("(" + text + " : " + type.text() + ")", type);
  }

  private Pattern testing(String written, Type type) {
    return new Pattern(
        written,
        (value, environment) ->
            environment.contracts().fits(value, type.erased())
                ? match.apply(value, environment)
                : Optional.empty());
  }

  static Pattern pair(Pattern first, Pattern second) {
    return new Pattern(
        "(" + first.text + ", " + second.text + ")",
        (value, environment) ->
            value instanceof Value.Pair pair
                ? first
                    .match
                    .apply(pair.first(), environment)
                    .flatMap(inner -> second.match.apply(pair.second(), inner))
                : Optional.empty());
  }

  static Pattern field(String label, Pattern field) {
    return new Pattern(
            "{" + label + " = " + field.text + "}",
            (value, environment) ->
                value instanceof Value.Fields record && record.fields().containsKey(label)
                    ? field.match.apply(record.fields().get(label), environment)
                    : Optional.empty())
        .noting(Event.RECORD_PATTERN);
  }

  Pattern or(Pattern other) {
    Pattern second = other.noting(Event.OR_PATTERN);
    return new Pattern(
        "(" + text + " | " + other.text + ")",
        (value, environment) ->
            match.apply(value, environment).or(() -> second.match.apply(value, environment)));
  }

  Pattern noting(Event event) {
    return new Pattern(text, match.andThen(result -> result.map(inner -> inner.met(event, inner))));
  }
}
