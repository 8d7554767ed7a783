package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** The typing rule of {@code match}: each arm sees what the arms before it have left. */
final class MatchRules {
  private record Checked(GradualType pattern, Expression body) {}

  private final Checker checker;

  MatchRules(Checker checker) {
    this.checker = checker;
  }

  Typed match(Term.Match term, Goal goal, Context context) {
    GradualTypes types = checker.types;
    Typed subject = checker.infer(term.subject(), context);
    Bound outer = new Bound(false, checker.problems);
    Use value = outer.hold(subject.expression());
    boolean isStatic = subject.type().isStatic();
    Coverage coverage =
        new Coverage(checker.sets, types.upper(isStatic ? subject.type() : types.any()));
    List<GradualType> patterns = new ArrayList<>();
    List<GradualType> results = new ArrayList<>();
    List<Checked> arms = new ArrayList<>();
    for (Term.Arm arm : term.arms()) {
      checker.sets.beginQuery();
      GradualType pattern = checker.patterns.typeOf(arm.pattern(), context);
      SetType taken = coverage.take(types.upper(pattern));
      GradualType matched =
          isStatic ? types.reify(taken) : checker.shapes.restrict(subject.type(), taken);
      Context inner = checker.conditions.narrow(term.subject(), matched, context);
      if (inner.isDead && !context.isDead && context.overload == null) {
        checker.problems.warn("this arm can never match", arm.pattern().span());
      }
      Typed body = arm(arm, value, matched, goal, inner);
      patterns.add(pattern);
      results.add(body.type());
      if (!inner.isDead || !context.isExact()) {
        arms.add(new Checked(pattern, body.expression()));
      }
    }
    checker.sets.beginQuery();
    boolean isCovered =
        isStatic && context.isExact() && checker.sets.isEmpty(coverage.take(checker.sets.any()));
    Typed held = new Typed(value, subject.type(), subject.span());
    Expression otherwise =
        isCovered
            ? null
            : checker.patterns.uncovered(
                held, types.union(patterns), "the arms do", term.span(), context);
    return new Typed(
        new Let(outer.steps, chain(arms, value, otherwise, term.span()), term.span()),
        checker.shapes.join(results),
        term.span());
  }

  private Typed arm(Term.Arm arm, Use value, GradualType matched, Goal goal, Context context) {
    Bound bound = new Bound(false, checker.problems);
    if (PatternRules.hasVariable(arm.pattern())) {
      checker.patterns.bind(arm.pattern(), value, matched, bound);
    }
    Typed body = checker.branch(arm.body(), goal, context.with(bound.symbols));
    return new Typed(
        new Let(bound.steps, body.expression(), body.span()), body.type(), body.span());
  }

  /** If nothing is left over, the last arm needs no test. */
  private Expression chain(
      List<Checked> arms, Use value, @Nullable Expression otherwise, Span span) {
    Expression rest = otherwise;
    for (int i = arms.size() - 1; i >= 0; i--) {
      Checked arm = arms.get(i);
      rest =
          rest == null
              ? arm.body()
              : new If(Values.is(value, arm.pattern(), span), arm.body(), rest, span);
    }
    return rest != null ? rest : checker.unreachable(span).expression();
  }
}
