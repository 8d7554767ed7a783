package org.tailcast.compiler.internal.lang.grift.reduce;

import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Annotation;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Application;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Lambda;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Pair;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Projection;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Sum;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Value;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Variable;

/** Puts a closed value for a variable. Parts without the variable are shared, to save memory. */
record Substitution(String name, Value value) {
  static Expression open(Lambda lambda, Value value) {
    return new Substitution(lambda.parameter(), value).in(lambda.body());
  }

  private Expression in(Expression term) {
    if (term instanceof Variable variable) {
      return variable.name().equals(name) ? value : term;
    } else if (term instanceof Lambda lambda && !lambda.parameter().equals(name)) {
      Expression body = in(lambda.body());
      return body == lambda.body() ? term : lambda.withBody(body);
    } else if (term instanceof Annotation annotation) {
      Expression body = in(annotation.body());
      return body == annotation.body() ? term : annotation.withBody(body);
    } else if (term instanceof Projection projection) {
      Expression pair = in(projection.pair());
      return pair == projection.pair() ? term : projection.withPair(pair);
    } else if (term instanceof Application call) {
      Expression operator = in(call.operator());
      Expression operand = in(call.operand());
      return operator == call.operator() && operand == call.operand()
          ? term
          : call.with(operator, operand);
    } else if (term instanceof Sum sum) {
      Expression left = in(sum.left());
      Expression right = in(sum.right());
      return left == sum.left() && right == sum.right() ? term : sum.with(left, right);
    } else if (term instanceof Pair pair) {
      Expression first = in(pair.first());
      Expression second = in(pair.second());
      return first == pair.first() && second == pair.second() ? term : new Pair(first, second);
    }
    return term;
  }
}
