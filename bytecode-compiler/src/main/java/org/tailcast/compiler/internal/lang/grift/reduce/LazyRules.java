package org.tailcast.compiler.internal.lang.grift.reduce;

import java.util.Objects;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Annotation;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Application;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Constant;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Lambda;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Pair;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Projection;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Sum;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Value;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Arrow;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Base;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Product;

/** The reduction rules of λBg with labels (figures 5 and 8). */
final class LazyRules {
  private LazyRules() {}

  static Move move(Expression term) {
    if (term instanceof Constant constant) {
      return new Move.Recognize(new Value(term, constant.type()));
    } else if (term instanceof Lambda lambda) {
      Arrow type =
          new Arrow(
              Objects.requireNonNull(lambda.domain()), Objects.requireNonNull(lambda.codomain()));
      return new Move.Recognize(new Value(term, type));
    } else if (term instanceof Annotation annotation) {
      return annotation(annotation);
    } else if (term instanceof Application application) {
      return application(application);
    } else if (term instanceof Sum sum) {
      return sum(sum);
    } else if (term instanceof Pair pair) {
      return pair(pair);
    }
    return projection((Projection) term);
  }

  private static Move annotation(Annotation term) {
    if (!(term.body() instanceof Value value)) {
      return new Move.Enter(term.body(), term::withBody);
    }
    boolean wraps = term.type() instanceof Arrow && value.type() instanceof Arrow;
    if (wraps || (term.type().isDyn() && value.type().isGround())) {
      return new Move.Recognize(new Value(term, term.type()));
    }
    LazyCasting.Result result = LazyCasting.cast(value, term.type(), term.label());
    return result instanceof LazyCasting.Passed passed
        ? step("Step-annov", passed, passed.value())
        : fail("Step-annov", result);
  }

  private static Move application(Application term) {
    if (!(term.operator() instanceof Value function)) {
      return new Move.Enter(term.operator(), operator -> term.with(operator, term.operand()));
    }
    if (!(function.type() instanceof Arrow arrow)) {
      Expression operator =
          new Annotation(function, new Arrow(Base.DYN, Base.DYN), term.operatorLabel());
      return new Move.Step("Step-dyn", term.with(operator, term.operand()));
    }
    if (!(term.operand() instanceof Value argument)) {
      return new Move.Enter(term.operand(), operand -> term.with(function, operand));
    }
    LazyCasting.Result result = LazyCasting.cast(argument, arrow.domain(), term.label());
    if (!(result instanceof LazyCasting.Passed passed)) {
      return fail("Step-betap", result);
    }
    if (function.form() instanceof Lambda lambda) {
      Expression body = Substitution.open(lambda, passed.value());
      return step("Step-beta", passed, new Annotation(body, arrow.codomain(), lambda.label()));
    }
    Annotation wrapper = (Annotation) function.form();
    Expression call =
        new Application(wrapper.body(), passed.value(), wrapper.label().opposite(), term.span());
    return step("Step-abeta", passed, new Annotation(call, arrow.codomain(), wrapper.label()));
  }

  private static Move sum(Sum term) {
    if (!(term.operand() instanceof Value value)) {
      return new Move.Enter(term.operand(), term::withOperand);
    }
    LazyCasting.Result result = LazyCasting.cast(value, Base.INT, term.label());
    return result instanceof LazyCasting.Passed passed
        ? step("Step-c", passed, term.take((Constant) passed.value().form()))
        : fail("Step-betap", result);
  }

  private static Move pair(Pair term) {
    if (!(term.first() instanceof Value first)) {
      return new Move.Enter(term.first(), part -> new Pair(part, term.second()));
    }
    if (!(term.second() instanceof Value second)) {
      return new Move.Enter(term.second(), part -> new Pair(first, part));
    }
    return new Move.Recognize(new Value(term, new Product(first.type(), second.type())));
  }

  private static Move projection(Projection term) {
    if (!(term.pair() instanceof Value value)) {
      return new Move.Enter(term.pair(), term::withPair);
    }
    if (value.form() instanceof Pair pair) {
      return new Move.Step("Step-pj", pair.part(term.index()));
    }
    return new Move.Step(
        "Step-pjd",
        term.withPair(new Annotation(value, new Product(Base.DYN, Base.DYN), term.label())));
  }

  private static Move step(String rule, LazyCasting.Passed cast, Expression result) {
    return new Move.Step(rule + ", " + cast.rule(), result);
  }

  private static Move fail(String rule, LazyCasting.Result cast) {
    LazyCasting.Failed failed = (LazyCasting.Failed) cast;
    return new Move.Fail(rule + ", " + failed.rule(), failed.blame());
  }
}
