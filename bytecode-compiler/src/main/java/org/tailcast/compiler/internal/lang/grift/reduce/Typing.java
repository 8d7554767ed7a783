package org.tailcast.compiler.internal.lang.grift.reduce;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Annotation;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Application;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Constant;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Lambda;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Pair;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Projection;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Sum;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Variable;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Arrow;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Base;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Product;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * The bidirectional type check. It inserts no casts. It only writes out the sugar of lambdas: in
 * λBg each gets its whole type, and in λe each is bare, under an annotation if it has to infer.
 */
final class Typing {
  record Typed(Expression term, GradualType type) {}

  private final Calculus calculus;
  private final Map<String, GradualType> context = new HashMap<>();

  Typing(Calculus calculus) {
    this.calculus = calculus;
  }

  Typed infer(Expression term) {
    if (term instanceof Constant constant) {
      return new Typed(term, constant.type());
    } else if (term instanceof Variable variable) {
      return new Typed(term, Objects.requireNonNull(context.get(variable.name())));
    } else if (term instanceof Lambda lambda) {
      GradualType domain = Objects.requireNonNullElse(lambda.domain(), Base.DYN);
      return function(
          lambda, domain, lambda.isBare() ? Base.DYN : lambda.codomain(), lambda.label());
    } else if (term instanceof Annotation annotation) {
      return annotation(annotation);
    } else if (term instanceof Application application) {
      return application(application);
    } else if (term instanceof Sum sum) {
      Expression left = check(sum.left(), Base.INT, sum.leftLabel());
      return new Typed(sum.with(left, check(sum.right(), Base.INT, sum.rightLabel())), Base.INT);
    } else if (term instanceof Pair pair) {
      Typed first = infer(pair.first());
      Typed second = infer(pair.second());
      return new Typed(
          new Pair(first.term(), second.term()), new Product(first.type(), second.type()));
    }
    return projection((Projection) term);
  }

  private Expression check(Expression term, GradualType expected, BlameLabel label) {
    Arrow arrow = expected.asArrow();
    if (calculus == Calculus.EAGER
        && arrow != null
        && term instanceof Lambda lambda
        && lambda.isBare()) {
      return lambda.withBody(body(lambda, arrow.domain(), arrow.codomain(), lambda.label()).term());
    }
    Typed found = infer(term);
    if (!found.type().isConsistentWith(expected)) {
      String place = label.written() ? "the cast \"" + label.text() + "\"" : label.text();
      throw mismatch(place, Printer.type(expected), found, label.span());
    }
    return found.term();
  }

  private Typed annotation(Annotation term) {
    // This is how Grift's syntax spells the annotated lambda of λBg.
    if (calculus == Calculus.LAZY
        && term.body() instanceof Lambda lambda
        && lambda.isBare()
        && term.type() instanceof Arrow arrow) {
      return function(lambda, arrow.domain(), arrow.codomain(), term.label());
    }
    return new Typed(term.withBody(check(term.body(), term.type(), term.label())), term.type());
  }

  private Typed function(
      Lambda lambda, GradualType domain, @Nullable GradualType codomain, BlameLabel label) {
    Typed body = body(lambda, domain, codomain, label);
    Arrow type = new Arrow(domain, body.type());
    if (calculus == Calculus.LAZY) {
      return new Typed(
          new Lambda(lambda.parameter(), domain, body.type(), body.term(), label), type);
    }
    Lambda bare = new Lambda(lambda.parameter(), null, null, body.term(), label);
    return new Typed(new Annotation(bare, type, label), type);
  }

  private Typed body(
      Lambda lambda, GradualType domain, @Nullable GradualType codomain, BlameLabel label) {
    GradualType shadowed = context.put(lambda.parameter(), domain);
    Typed body =
        codomain == null
            ? infer(lambda.body())
            : new Typed(check(lambda.body(), codomain, label), codomain);
    if (shadowed == null) {
      context.remove(lambda.parameter());
    } else {
      context.put(lambda.parameter(), shadowed);
    }
    return body;
  }

  private Typed application(Application term) {
    Typed operator = infer(term.operator());
    Arrow arrow = operator.type().asArrow();
    if (arrow == null) {
      throw mismatch("a call", "a function", operator, term.span());
    }
    Expression operand = check(term.operand(), arrow.domain(), term.label());
    return new Typed(term.with(operator.term(), operand), arrow.codomain());
  }

  private Typed projection(Projection term) {
    Typed pair = infer(term.pair());
    Product product = pair.type().asProduct();
    if (product == null) {
      throw mismatch("tuple-proj", "a pair", pair, term.label().span());
    }
    return new Typed(term.withPair(pair.term()), product.part(term.index()));
  }

  private static Rejection mismatch(String place, String expected, Typed found, Span span) {
    return new Rejection(
        "type error in "
            + place
            + ": expected "
            + expected
            + ", found "
            + Printer.type(found.type()),
        span);
  }
}
