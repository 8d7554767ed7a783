package org.tailcast.compiler.internal.lang.tc;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.value.Atoms;

/** The typing rules of tests, and what each outcome of a test shows about variables. */
final class ConditionRules {
  /** The test is an integer, as a core {@link If} takes. */
  record Condition(Expression test, Context whenTrue, Context whenFalse) {}

  private final Checker checker;

  ConditionRules(Checker checker) {
    this.checker = checker;
  }

  Typed conditional(Term.If term, Goal goal, Context context) {
    Condition condition = condition(term.test(), context);
    Typed consequent = checker.branch(term.consequent(), goal, condition.whenTrue());
    Typed alternative = checker.branch(term.alternative(), goal, condition.whenFalse());
    return choose(condition.test(), consequent, alternative, term.span());
  }

  private Typed choose(Expression test, Typed consequent, Typed alternative, Span span) {
    return new Typed(
        new If(test, consequent.expression(), alternative.expression(), span),
        checker.shapes.join(List.of(consequent.type(), alternative.type())),
        span);
  }

  /** A test for its value. The right side of {@code &&} and {@code ||} is in tail position. */
  Typed truthValue(Term term, Context context) {
    Span span = term.span();
    if (!(term instanceof Term.Binary binary) || !isConnective(binary)) {
      Condition condition = condition(term, context);
      return choose(
          condition.test(),
          truth(Atoms.TRUE, condition.whenTrue(), span),
          truth(Atoms.FALSE, condition.whenFalse(), span),
          span);
    }
    boolean isAnd = binary.operator().equals("&&");
    Condition left = condition(binary.left(), context);
    Context undecided = isAnd ? left.whenTrue() : left.whenFalse();
    Typed right = asBool(checker.branch(binary.right(), Goal.NONE, undecided), undecided);
    return isAnd
        ? choose(left.test(), right, truth(Atoms.FALSE, left.whenFalse(), span), span)
        : choose(left.test(), truth(Atoms.TRUE, left.whenTrue(), span), right, span);
  }

  private Typed truth(String atom, Context context, Span span) {
    Typed constant = checker.constant(atom, span);
    return context.isDead
        ? new Typed(constant.expression(), checker.types.empty(), span)
        : constant;
  }

  private Typed asBool(Typed value, Context context) {
    GradualType bool = checker.types.named("Bool");
    GradualType type = value.type().isStatic() ? checker.shapes.meet(value.type(), bool) : bool;
    return new Typed(checker.casts.use(value, bool, "a test", context), type, value.span());
  }

  private static boolean isConnective(Term.Binary term) {
    return term.operator().equals("&&") || term.operator().equals("||");
  }

  private Condition condition(Term term, Context context) {
    Span span = term.span();
    if (term instanceof Term.Not not) {
      Condition inner = condition(not.operand(), context);
      return new Condition(
          negate(inner.test()),
          /* whenTrue= */ inner.whenFalse(),
          /* whenFalse= */ inner.whenTrue());
    }
    if (term instanceof Term.Is is) {
      Typed subject = checker.infer(is.subject(), context);
      return test(is.subject(), subject, checker.resolveTested(is.type(), context), context);
    }
    if (term instanceof Term.Binary binary && isConnective(binary)) {
      return connective(binary, context);
    }
    if (term instanceof Term.Binary binary && !OperatorRules.givesData(binary)) {
      return new Condition(checker.operators.comparison(binary, context), context, context);
    }
    Typed value = asBool(checker.infer(term, context), context);
    GradualType isTrue = checker.types.singleton(Atoms.TRUE);
    // Elsewhere, a flag that happens to be a constant must not hide the errors of a branch.
    return context.overload != null
        ? test(term, value, isTrue, context)
        : new Condition(Values.is(value.expression(), isTrue, span), context, context);
  }

  static Expression negate(Expression test) {
    Span span = test.span();
    return new If(test, Numeral.integer(0, span), Numeral.integer(1, span), span);
  }

  private Condition connective(Term.Binary term, Context context) {
    Span span = term.span();
    Condition left = condition(term.left(), context);
    if (term.operator().equals("&&")) {
      Condition right = condition(term.right(), left.whenTrue());
      return new Condition(
          new If(left.test(), right.test(), Numeral.integer(0, span), span),
          right.whenTrue(),
          left.whenFalse().or(right.whenFalse(), checker.shapes));
    }
    Condition right = condition(term.right(), left.whenFalse());
    return new Condition(
        new If(left.test(), Numeral.integer(1, span), right.test(), span),
        left.whenTrue().or(right.whenTrue(), checker.shapes),
        right.whenFalse());
  }

  private Condition test(Term term, Typed subject, GradualType tested, Context context) {
    SetType inside = checker.types.upper(tested);
    return new Condition(
        Values.is(subject.expression(), tested, term.span()),
        narrow(term, checker.shapes.restrict(subject.type(), inside), context),
        narrow(
            term, checker.shapes.restrict(subject.type(), checker.sets.negate(inside)), context));
  }

  /** The context in which a term is known to have a type, which is within the one that it had. */
  Context narrow(Term term, GradualType type, Context context) {
    if (checker.shapes.isEmpty(type)) {
      return context.dead();
    }
    if (term instanceof Term.Pair pair) {
      Context first = narrow(pair.first(), checker.shapes.first(type), context);
      return narrow(pair.second(), checker.shapes.second(type), first);
    }
    Context.Symbol symbol = term instanceof Term.Name name ? context.lookUp(name.name()) : null;
    return symbol == null ? context : context.narrow(symbol, type);
  }
}
