package org.tailcast.compiler.internal.lang.grift.reduce;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/**
 * The casting and reduction rules of λe (figures 16 and 17). The form of a value is a raw value: a
 * constant, a pair of raw values, or a lambda under its own type and then the meet of its casts.
 */
final class EagerRules {
  private EagerRules() {}

  static Move move(Expression term) {
    if (term instanceof Constant constant) {
      return new Move.Step("Step-i", new Value(term, constant.type()));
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
    if (term.body() instanceof Lambda lambda) {
      Arrow own = Objects.requireNonNull(term.type().asArrow());
      Expression raw = new Annotation(new Annotation(lambda, own, term.label()), own, term.label());
      return new Move.Step("Step-abs", new Value(raw, term.type()));
    }
    if (!(term.body() instanceof Value value)) {
      return new Move.Enter(term.body(), term::withBody);
    }
    Expression raw = cast(value.form(), term.type());
    if (raw == null) {
      return fail("Step-annop", term.label(), term.type(), value);
    }
    String casting =
        raw instanceof Constant ? "Cast-c" : raw instanceof Pair ? "Cast-pro" : "Cast-abs";
    return new Move.Step("Step-annov, " + casting, new Value(raw, term.type()));
  }

  /**
   * Casts a raw value under the meet of its dynamic type and the target; null if there is no meet.
   * It follows the target, since the dynamic type of a pair can be exponentially large.
   */
  private static @Nullable Expression cast(Expression raw, GradualType target) {
    if (target.isDyn()) {
      return raw;
    } else if (raw instanceof Constant constant) {
      return constant.type().equals(target) ? raw : null;
    } else if (raw instanceof Annotation function) {
      GradualType meet = function.type().meet(target);
      return meet == null ? null : new Annotation(function.body(), meet, function.label());
    } else if (raw instanceof Pair pair && target instanceof Product product) {
      Expression first = cast(pair.first(), product.first());
      Expression second = cast(pair.second(), product.second());
      return first == null || second == null ? null : new Pair(first, second);
    }
    return null;
  }

  private static Move application(Application term) {
    if (term.operator() instanceof Lambda lambda) {
      return term.operand() instanceof Value argument
          ? new Move.Step("Step-beta", Substitution.open(lambda, argument))
          : new Move.Enter(term.operand(), operand -> term.with(lambda, operand));
    }
    if (!(term.operator() instanceof Value function)) {
      return new Move.Enter(term.operator(), operator -> term.with(operator, term.operand()));
    }
    if (!(function.form() instanceof Annotation met)) {
      return fail("Step-dyn", term.operatorLabel(), new Arrow(Base.DYN, Base.DYN), function);
    }
    Annotation own = (Annotation) met.body();
    Lambda lambda = (Lambda) own.body();
    Arrow[] inwards = {
      Objects.requireNonNull(function.type().asArrow()), (Arrow) met.type(), (Arrow) own.type()
    };
    Expression operand = term.operand();
    for (Arrow arrow : inwards) {
      operand = new Annotation(operand, arrow.domain(), term.label());
    }
    Expression result = term.with(lambda, operand);
    for (int i = inwards.length - 1; i >= 0; i--) {
      result = new Annotation(result, inwards[i].codomain(), lambda.label());
    }
    return new Move.Step("Step-app", result);
  }

  private static Move sum(Sum term) {
    if (!(term.operand() instanceof Value value)) {
      return new Move.Enter(term.operand(), term::withOperand);
    }
    if (value.form() instanceof Constant constant && constant.type() == Base.INT) {
      return new Move.Step("Step-c", term.take(constant));
    }
    return fail(term.hasTakenLeft() ? "Step-cfa" : "Step-cf", term.label(), Base.INT, value);
  }

  private static Move pair(Pair term) {
    if (!(term.first() instanceof Value first)) {
      return new Move.Enter(term.first(), part -> new Pair(part, term.second()));
    }
    if (!(term.second() instanceof Value second)) {
      return new Move.Enter(term.second(), part -> new Pair(first, part));
    }
    Pair raw = new Pair(first.form(), second.form());
    return new Move.Step("Step-pro", new Value(raw, new Product(first.type(), second.type())));
  }

  private static Move projection(Projection term) {
    if (!(term.pair() instanceof Value value)) {
      return new Move.Enter(term.pair(), term::withPair);
    }
    if (!(value.form() instanceof Pair pair)) {
      return fail("Step-proip", term.label(), new Product(Base.DYN, Base.DYN), value);
    }
    Product tag = Objects.requireNonNull(value.type().asProduct());
    return new Move.Step("Step-proi", new Value(pair.part(term.index()), tag.part(term.index())));
  }

  /** The calculus has no labels, so only the position of the last cast is kept. */
  private static Move fail(String rule, BlameLabel label, GradualType expected, Value value) {
    BlameLabel place =
        new BlameLabel(label.written() ? "an ascription" : label.text(), false, label.span());
    return new Move.Fail(
        rule, new Blame(place, Printer.type(expected), Printer.culprit(value.form())));
  }
}
