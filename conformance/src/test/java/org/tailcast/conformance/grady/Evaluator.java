package org.tailcast.conformance.grady;

import java.util.ArrayList;
import java.util.List;

/** Call by need: only arguments and definitions are delayed. */
final class Evaluator {
  /** Binds the name of a term to a thunk, or a type variable to a closed type. */
  private record Environment(Object key, Object meaning, Environment rest) {
    Object find(Object wanted) {
      Environment environment = this;
      while (environment != null && !environment.key.equals(wanted)) {
        environment = environment.rest;
      }
      return environment == null ? wanted : environment.meaning;
    }

    Environment with(Object fresh, Object value) {
      return new Environment(fresh, value, this);
    }

    /** A variable that a {@code forall} in the type binds stays as it is. */
    Type close(Type type) {
      return type instanceof Type.Variable ? (Type) find(type) : type.map(this::close);
    }
  }

  private final Casts casts = new Casts();
  private final Listing listing;

  Evaluator(Listing listing) {
    this.listing = listing;
  }

  Outcome run(List<Term.Definition> definitions) {
    Environment globals = new Environment("", "", null);
    for (Term.Definition definition : definitions) {
      globals = globals.with(definition.name(), delay(definition.body(), globals));
    }
    try {
      Value result = ((Thunk) globals.find("main")).force();
      return new Outcome(Outcome.Kind.VALUE, result.show() + "\n", "");
    } catch (Stop stop) {
      return stop.outcome;
    }
  }

  private Thunk delay(Term term, Environment environment) {
    return new Thunk(() -> evaluate(term, environment));
  }

  private Value evaluate(Term term, Environment environment) {
    casts.spendFuel();
    if (term instanceof Term.Constant constant) {
      return constant.value();
    } else if (term instanceof Term.Name name) {
      return ((Thunk) environment.find(name.name())).force();
    } else if (term instanceof Term.Lambda lambda) {
      String name = lambda.parameter().name();
      return new Value.Closure(thunk -> evaluate(lambda.body(), environment.with(name, thunk)));
    } else if (term instanceof Term.TypeLambda lambda) {
      return new Value.Abstraction(
          type -> evaluate(lambda.body(), environment.with(lambda.variable(), type)));
    } else if (term instanceof Term.Apply call) {
      Value.Closure function = (Value.Closure) evaluate(call.function(), environment);
      return function.body().apply(delay(call.argument(), environment));
    } else if (term instanceof Term.Instantiate call) {
      Value.Abstraction function = (Value.Abstraction) evaluate(call.function(), environment);
      return function.body().apply(environment.close(call.argument()));
    } else if (term instanceof Term.Prefix prefix) {
      Value operand = evaluate(prefix.operand(), environment);
      return switch (prefix.keyword()) {
        case "succ" -> new Value.Natural(((Value.Natural) operand).count() + 1);
        case "fst" -> ((Value.Pair) operand).first();
        default -> ((Value.Pair) operand).second();
      };
    } else if (term instanceof Term.Pair pair) {
      return new Value.Pair(
          evaluate(pair.first(), environment), evaluate(pair.second(), environment));
    } else if (term instanceof Term.Cons cons) {
      List<Value> elements = new ArrayList<>(List.of(evaluate(cons.head(), environment)));
      elements.addAll(((Value.Items) evaluate(cons.tail(), environment)).elements());
      return new Value.Items(elements);
    } else if (term instanceof Term.Brackets list) {
      return new Value.Items(
          list.elements().stream().map(element -> evaluate(element, environment)).toList());
    } else if (term instanceof Term.Case choice) {
      return choose(choice, environment);
    } else if (term instanceof Term.Explicit cast) {
      Type from = environment.close(cast.type().from());
      Type to = environment.close(cast.type().to());
      return new Value.Closure(
          argument -> casts.explicit(argument.force(), from, to, listing.label(cast)));
    }
    Term.Inserted cast = (Term.Inserted) term;
    return casts.cast(
        evaluate(cast.operand(), environment),
        environment.close(cast.operand().type()),
        environment.close(cast.type()),
        listing.label(cast));
  }

  private Value choose(Term.Case choice, Environment environment) {
    Value subject = evaluate(choice.subject(), environment);
    List<Value> parts;
    if (subject instanceof Value.Natural natural && natural.count() > 0) {
      parts = List.of(new Value.Natural(natural.count() - 1));
    } else if (subject instanceof Value.Items items && !items.elements().isEmpty()) {
      List<Value> all = items.elements();
      parts = List.of(all.get(0), new Value.Items(all.subList(1, all.size())));
    } else {
      return evaluate(choice.empty(), environment);
    }
    Environment inner = environment;
    for (int index = 0; index < parts.size(); index++) {
      inner = inner.with(choice.names().get(index).name(), Thunk.of(parts.get(index)));
    }
    return evaluate(choice.other(), inner);
  }
}
