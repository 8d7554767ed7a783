package org.tailcast.conformance.ldgv;

import org.tailcast.conformance.ldgv.Environment.Closed;

/** Call by value, left to right. */
final class Evaluator {
  private final Casts casts = new Casts(this);
  private int fuel = 500_000;

  Value evaluate(Term term, Environment environment) {
    spendFuel();
    if (term instanceof Term.Literal literal) {
      return literal.text().chars().allMatch(Character::isDigit)
          ? new Value.Number(Long.parseLong(literal.text()))
          : new Value.Atom(literal.text());
    } else if (term instanceof Term.Variable variable) {
      return (Value) environment.get(variable.name());
    } else if (term instanceof Term.Lambda lambda) {
      return new Value.Procedure(
          argument -> evaluate(lambda.body(), environment.with(lambda.parameter(), argument)));
    } else if (term instanceof Term.Apply apply) {
      Value.Procedure function = (Value.Procedure) evaluate(apply.function(), environment);
      return function.call().apply(evaluate(apply.argument(), environment));
    } else if (term instanceof Term.Let let) {
      return evaluate(let.body(), environment.with(let.name(), evaluate(let.value(), environment)));
    } else if (term instanceof Term.Pair pair) {
      Value first = evaluate(pair.first(), environment);
      return new Value.Pair(first, evaluate(pair.second(), environment.with(pair.name(), first)));
    } else if (term instanceof Term.LetPair let) {
      Value.Pair pair = (Value.Pair) evaluate(let.pair(), environment);
      return evaluate(
          let.body(),
          environment.with(let.first(), pair.first()).with(let.second(), pair.second()));
    } else if (term instanceof Term.Projection part) {
      Value.Pair pair = (Value.Pair) evaluate(part.pair(), environment);
      return part.isFirst() ? pair.first() : pair.second();
    } else if (term instanceof Term.Case choice) {
      return evaluate(choice.branches().get(label(choice.header(), environment)), environment);
    } else if (term instanceof Term.Arithmetic arithmetic) {
      return new Value.Number(arithmetic(arithmetic, environment));
    } else if (term instanceof Term.Cast cast) {
      Value operand = evaluate(cast.operand(), environment);
      Closed source = new Closed(cast.source(), environment);
      return casts.apply(operand, source, new Closed(cast.target(), environment), cast);
    } else if (term instanceof Term.NatRec natrec) {
      return natrec(natrec, number(natrec.index(), environment), environment);
    }
    return recursor((Term.Recursor) term, environment);
  }

  /** Head normal form. */
  Closed evaluate(Closed closed) {
    spendFuel();
    Environment environment = closed.environment();
    if (closed.type() instanceof Type.Variable variable) {
      return evaluate((Closed) environment.get(variable.name()));
    } else if (closed.type() instanceof Type.Case choice) {
      Type branch = choice.branches().get(label(choice.header(), environment));
      return evaluate(new Closed(branch, environment));
    } else if (closed.type() instanceof Type.NatRec natrec) {
      long index = number(natrec.index(), environment);
      return evaluate(
          index == 0
              ? new Closed(natrec.zero(), environment)
              : new Closed(natrec.successor(), withLayer(natrec, index - 1, environment)));
    }
    return closed;
  }

  private static Environment withLayer(Type.NatRec natrec, long index, Environment environment) {
    Closed layer = new Closed(natrec.at(Term.number((int) index)), environment);
    return environment.with(natrec.previous(), layer);
  }

  private Value natrec(Term.NatRec natrec, long index, Environment environment) {
    Term.Arms arms = natrec.arms();
    if (index == 0) {
      return evaluate(arms.zero(), environment);
    }
    Environment inner =
        environment
            .with(natrec.previous(), natrec(natrec, index - 1, environment))
            .with(arms.predecessor(), new Value.Number(index - 1));
    return evaluate(
        arms.successor(),
        natrec.family() == null ? inner : withLayer(natrec.family(), index - 1, inner));
  }

  private Value recursor(Term.Recursor recursor, Environment environment) {
    Term.Arms arms = recursor.arms();
    return new Value.Procedure(
        argument -> {
          long index = ((Value.Number) argument).value();
          Environment inner =
              environment
                  .with(recursor.name(), recursor(recursor, environment))
                  .with(arms.predecessor(), new Value.Number(index - 1));
          return index == 0
              ? evaluate(arms.zero(), environment)
              : evaluate(arms.successor(), inner);
        });
  }

  private long arithmetic(Term.Arithmetic term, Environment environment) {
    long left = number(term.left(), environment);
    long right = number(term.right(), environment);
    if (term.operator().equals("/") && right == 0) {
      throw new Stop(Outcome.Kind.ERROR, null);
    }
    return switch (term.operator()) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      default -> left / right;
    };
  }

  private long number(Term term, Environment environment) {
    return ((Value.Number) evaluate(term, environment)).value();
  }

  private String label(Term term, Environment environment) {
    return ((Value.Atom) evaluate(term, environment)).text();
  }

  private void spendFuel() {
    if (--fuel < 0) {
      throw new Stop(Outcome.Kind.OUT_OF_FUEL, null);
    }
  }
}
