package org.tailcast.conformance.ldgv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.conformance.dice.Dice;

/** A well-typed program, and what the reference makes of it. */
public record Program(String source, Outcome expected) {
  /** The same seed gives the same program. */
  public static Program generate(long seed) {
    Dice dice = new Dice(seed);
    Terms terms = new Terms(dice);
    Scope scope = new Scope(List.of(), dice.between(1, 3));
    Listing listing = new Listing();
    Map<String, Term> definitions = new LinkedHashMap<>();
    for (int i = dice.below(3); i > 0; i--) {
      String name = dice.name("g");
      Type truth = dice.chance(40) ? terms.types.labels() : terms.types.any(scope, 2);
      Type type = terms.view(truth, scope);
      definitions.put(name, terms.conversions.fit(terms.inferred(truth, scope), type));
      listing.define(name, type, definitions.get(name));
      scope = scope.with(name, type, truth);
    }
    Typed subject =
        dice.chance(50)
            ? terms.loops.around(
                terms.inferred(terms.types.dependent(false, scope, 2), scope.shallow()), scope)
            : terms.inferred(terms.types.any(scope, 2), scope);
    definitions.put("main", terms.uses.observe(subject, scope.shallow()));
    listing.define("main", Type.DYNAMIC, definitions.get("main"));
    return new Program(listing.source(), run(definitions, listing));
  }

  private static Outcome run(Map<String, Term> definitions, Listing listing) {
    Evaluator evaluator = new Evaluator();
    Environment environment = Environment.EMPTY;
    try {
      for (Map.Entry<String, Term> definition : definitions.entrySet()) {
        Value value = evaluator.evaluate(definition.getValue(), environment);
        environment = environment.with(definition.getKey(), value);
      }
      return new Outcome(Outcome.Kind.VALUE, ((Value) environment.get("main")).print() + "\n", "");
    } catch (Stop stop) {
      return new Outcome(stop.kind, "", stop.cast == null ? "" : listing.position(stop.cast));
    }
  }
}
