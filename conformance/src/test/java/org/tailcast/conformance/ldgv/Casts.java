package org.tailcast.conformance.ldgv;

import org.tailcast.conformance.ldgv.Environment.Closed;

/** The table of casts. Nothing is composed: each cast of a function is one more wrapper. */
final class Casts {
  private final Evaluator evaluator;

  Casts(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Value apply(Value value, Closed from, Closed to, Term.Cast label) {
    Closed source = evaluator.evaluate(from);
    Closed target = evaluator.evaluate(to);
    if (source.type().equals(Type.DYNAMIC)) {
      Value.Tagged tagged = (Value.Tagged) value;
      return target.type().equals(Type.DYNAMIC)
          ? value
          : apply(tagged.content(), Closed.of(tagged.ground()), target, label);
    }
    if (target.type().equals(Type.DYNAMIC)) {
      Type ground =
          source.type() instanceof Type.Dependent type ? Type.ground(type.isPair()) : source.type();
      return new Value.Tagged(ground, apply(value, source, Closed.of(ground), label));
    }
    if (source.type() instanceof Type.Dependent one
        && target.type() instanceof Type.Dependent other
        && one.isPair() == other.isPair()) {
      return one.isPair()
          ? pair((Value.Pair) value, source, target, label)
          : wrap((Value.Procedure) value, source, target, label);
    }
    if (source.type().isBelow(target.type())) {
      return value;
    }
    throw new Stop(Outcome.Kind.BLAME, label);
  }

  private Value pair(Value.Pair pair, Closed source, Closed target, Term.Cast label) {
    Value first = apply(pair.first(), source.first(), target.first(), label);
    return new Value.Pair(
        first, apply(pair.second(), source.second(pair.first()), target.second(first), label));
  }

  private Value wrap(Value.Procedure function, Closed source, Closed target, Term.Cast label) {
    return new Value.Procedure(
        outer -> {
          Value inner = apply(outer, target.first(), source.first(), label);
          Closed given = evaluator.evaluate(source.second(inner));
          Closed wanted = evaluator.evaluate(target.second(outer));
          return apply(function.call().apply(inner), given, wanted, label);
        });
  }
}
