package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.List;

/** Evaluates by value, from left to right. It leaves all that concerns casts to {@link Casts}. */
final class Evaluator {
  private final Console console;
  private final Fuel fuel;
  private final Casts casts;

  Evaluator(Console console, Fuel fuel, Rules rules) {
    this.console = console;
    this.fuel = fuel;
    casts = rules.casts(fuel, this::enter);
  }

  Value evaluate(Expression expression, Environment environment) {
    fuel.spend(1);
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (expression instanceof Expression.Variable variable) {
      return environment.lookUp(variable.name());
    }
    if (expression instanceof Expression.Lambda lambda) {
      return new Value.Closure(lambda, environment);
    }
    if (expression instanceof Expression.Call call) {
      Value operator = evaluate(call.operator(), environment);
      return casts.call(operator, evaluateAll(call.operands(), environment));
    }
    if (expression instanceof Expression.Operation operation) {
      return operation
          .primitive()
          .action()
          .apply(evaluateAll(operation.operands(), environment), console);
    }
    if (expression instanceof Expression.Cast cast) {
      Value operand = evaluate(cast.operand(), environment);
      return casts.cast(operand, cast.source(), cast.target(), Label.of(cast.label()));
    }
    if (expression instanceof Expression.Show show) {
      console.print(Printer.line(evaluate(show.operand(), environment), show.type()));
      return Value.UNIT;
    }
    return control(expression, environment);
  }

  private Value control(Expression expression, Environment environment) {
    if (expression instanceof Expression.Let let) {
      return evaluate(
          let.body(), environment.bind(let.names(), evaluateAll(let.values(), environment)));
    }
    if (expression instanceof Expression.Letrec letrec) {
      // Plain lambdas exist first, but no name can be used yet, so they need no turn of their own.
      Environment inner = environment.declare(letrec.names());
      inner.assign(evaluateAll(letrec.values(), inner));
      return evaluate(letrec.body(), inner);
    }
    if (expression instanceof Expression.If choice) {
      boolean test = evaluate(choice.test(), environment).asBool();
      return evaluate(test ? choice.consequent() : choice.alternative(), environment);
    }
    if (expression instanceof Expression.Switch choice) {
      long selector = evaluate(choice.selector(), environment).asInt();
      return evaluate(choice.arms().getOrDefault(selector, choice.otherwise()), environment);
    }
    if (expression instanceof Expression.Begin begin) {
      Value last = Value.UNIT;
      for (Expression step : begin.steps()) {
        last = evaluate(step, environment);
      }
      return last;
    }
    if (expression instanceof Expression.Repeat repeat) {
      return repeat(repeat, environment);
    }
    return data(expression, environment);
  }

  private Value data(Expression expression, Environment environment) {
    if (expression instanceof Expression.Tuple tuple) {
      return new Value.Tuple(evaluateAll(tuple.fields(), environment));
    }
    if (expression instanceof Expression.Projection projection) {
      Value.Tuple tuple = (Value.Tuple) evaluate(projection.tuple(), environment);
      return tuple.fields().get(projection.index());
    }
    if (expression instanceof Expression.Allocate allocate) {
      long length = evaluate(allocate.length(), environment).asInt();
      return allocate(allocate.type(), length, evaluate(allocate.initial(), environment));
    }
    if (expression instanceof Expression.Length length) {
      return new Value.Int(casts.storage(evaluate(length.container(), environment)).length());
    }
    if (expression instanceof Expression.Read read) {
      Value container = evaluate(read.container(), environment);
      long index = evaluate(read.index(), environment).asInt();
      return casts.read(container, index, read.type(), Label.of(read.label()));
    }
    Expression.Write write = (Expression.Write) expression;
    Value container = evaluate(write.container(), environment);
    long index = evaluate(write.index(), environment).asInt();
    Value value = evaluate(write.value(), environment);
    casts.write(container, index, value, write.type(), Label.of(write.label()));
    return Value.UNIT;
  }

  private Value repeat(Expression.Repeat repeat, Environment environment) {
    Value accumulator = evaluate(repeat.initial(), environment);
    long from = evaluate(repeat.from(), environment).asInt();
    long to = evaluate(repeat.to(), environment).asInt();
    List<String> names = List.of(repeat.index(), repeat.accumulator());
    for (long index = from; index < to; index++) {
      Environment round = environment.bind(names, List.of(new Value.Int(index), accumulator));
      accumulator = evaluate(repeat.body(), round);
    }
    return accumulator;
  }

  private Value allocate(Type.Container type, long length, Value initial) {
    if (length < 0) {
      throw Stop.error("negative length");
    }
    if (length > Integer.MAX_VALUE) {
      throw Stop.outOfFuel();
    }
    fuel.spend(length);
    return new Value.Cell(type, (int) length, initial);
  }

  private Value enter(Value.Closure closure, List<Value> arguments) {
    Expression.Lambda lambda = closure.lambda();
    return evaluate(lambda.body(), closure.environment().bind(lambda.parameters(), arguments));
  }

  private List<Value> evaluateAll(List<Expression> expressions, Environment environment) {
    List<Value> values = new ArrayList<>();
    for (Expression expression : expressions) {
      values.add(evaluate(expression, environment));
    }
    return values;
  }
}
