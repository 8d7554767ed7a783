package org.tailcast.conformance.gcl;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.tailcast.conformance.outcome.Label;
import org.tailcast.conformance.outcome.Outcome;
import org.tailcast.conformance.outcome.Stop;

/** Evaluates by value and from left to right, on the Java stack, with no tail calls. */
final class Evaluator {
  private static final long CASTS = 20_000;
  private static final long STEPS = 200_000;

  private interface Environment extends Function<String, Value> {
    default Environment with(String name, Value value) {
      return wanted -> wanted.equals(name) ? value : apply(wanted);
    }
  }

  private final Contracts contracts = new Contracts(CASTS);
  private final Listing listing;
  private long steps;

  Evaluator(Listing listing) {
    this.listing = listing;
  }

  Outcome run(List<Term> phrases) {
    Environment empty =
        name -> {
          throw new IllegalStateException(name + " is not bound");
        };
    StringBuilder output = new StringBuilder();
    try {
      for (Term phrase : phrases) {
        output.append(evaluate(phrase, empty).show()).append('\n');
      }
      return new Outcome(Outcome.Kind.VALUE, output.toString(), "");
    } catch (Stop stop) {
      return stop.after(output.toString());
    }
  }

  private Value evaluate(Term term, Environment scope) {
    if (++steps > STEPS) {
      throw new Stop(Outcome.Kind.OUT_OF_FUEL, "");
    }
    if (term instanceof Term.Constant constant) {
      String text = constant.text();
      return Character.isDigit(text.charAt(0))
          ? new Value.Whole(new BigInteger(text))
          : new Value.Word(text.equals("`nil") ? "()" : text);
    }
    if (term instanceof Term.Variable variable) {
      return scope.apply(variable.name());
    }
    if (term instanceof Term.Fun function) {
      return closure(function, scope);
    }
    if (term instanceof Term.Apply call) {
      Value result = evaluate(call.function(), scope);
      for (Term argument : call.arguments()) {
        result = contracts.call(result, evaluate(argument, scope));
      }
      return result;
    }
    if (term instanceof Term.Let let) {
      return evaluate(let.body(), scope.with(let.name(), evaluate(let.value(), scope)));
    }
    if (term instanceof Term.LetPair let) {
      Value.Pair pair = pair(evaluate(let.value(), scope));
      return evaluate(
          let.body(), scope.with(let.first(), pair.first()).with(let.second(), pair.second()));
    }
    if (term instanceof Term.LetRec let) {
      return evaluate(let.body(), recursive(let, scope));
    }
    if (term instanceof Term.If test) {
      boolean isZero = evaluate(test.test(), scope).equals(new Value.Whole(BigInteger.ZERO));
      return evaluate(isZero ? test.zero() : test.otherwise(), scope);
    }
    if (term instanceof Term.Unary unary) {
      return unary(unary.operator(), evaluate(unary.operand(), scope));
    }
    if (term instanceof Term.Binary binary) {
      Value left = evaluate(binary.left(), scope);
      return binary(left, binary.operator(), evaluate(binary.right(), scope));
    }
    Term.Cast cast = (Term.Cast) term;
    Value operand = evaluate(cast.operand(), scope);
    return contracts.cast(operand, cast.type(), new Label(listing.label(cast), true));
  }

  /** The name is always the bare closure, whatever casts its callers went through. */
  private Environment recursive(Term.LetRec let, Environment scope) {
    return name ->
        name.equals(let.name())
            ? closure(let.function(), recursive(let, scope))
            : scope.apply(name);
  }

  private Value closure(Term.Fun function, Environment scope) {
    List<String> parameters = function.parameters();
    List<String> rest = parameters.subList(1, parameters.size());
    Term body = rest.isEmpty() ? function.body() : new Term.Fun(null, rest, function.body());
    Type implied = parameters.get(0).equals("()") ? Type.NIL.to(Type.ANY) : Type.UNKNOWN;
    return new Value.Closure(
        function.annotation() == null ? implied : function.annotation().and(implied),
        argument -> evaluate(body, scope.with(parameters.get(0), argument)));
  }

  private static Value unary(String operator, Value operand) {
    return switch (operator) {
      case "fst" -> pair(operand).first();
      case "snd" -> pair(operand).second();
      case "succ" -> new Value.Whole(number(operand).add(BigInteger.ONE));
      default -> new Value.Whole(number(operand).subtract(BigInteger.ONE));
    };
  }

  private static Value binary(Value left, String operator, Value right) {
    return switch (operator) {
      case "," -> new Value.Pair(left, right);
      case "=" -> new Value.Whole(left.equals(right) ? BigInteger.ZERO : BigInteger.ONE);
      case "+" -> new Value.Whole(number(left).add(number(right)));
      case "-" -> new Value.Whole(number(left).subtract(number(right)));
      default -> new Value.Whole(number(left).mod(number(right)));
    };
  }

  private static BigInteger number(Value value) {
    if (value instanceof Value.Whole whole) {
      return whole.number();
    }
    throw Stop.error();
  }

  private static Value.Pair pair(Value value) {
    if (value instanceof Value.Pair pair) {
      return pair;
    }
    throw Stop.error();
  }
}
