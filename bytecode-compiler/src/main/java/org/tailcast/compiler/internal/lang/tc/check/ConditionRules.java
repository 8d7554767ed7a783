package org.tailcast.compiler.internal.lang.tc.check;

import java.util.List;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Unit;

/** The typing rules of {@code if}, of the connectives and of tests. */
final class ConditionRules {
  /** A Bool, and what each of its values shows. */
  record Condition(Node test, Context before, Context whenTrue, Context whenFalse) {}

  private final Checker checker;

  ConditionRules(Checker checker) {
    this.checker = checker;
  }

  Condition condition(Term term, Context context) {
    Node test = asBool(checker.infer(term, context), context);
    return new Condition(
        test,
        context,
        checker.narrowing.assume(test, true, context),
        checker.narrowing.assume(test, false, context));
  }

  Node conditional(Term.If term, Goal goal, Context context) {
    Condition condition = condition(term.test(), context);
    Term alternative = term.alternative();
    if (alternative != null) {
      return choose(
          condition,
          branch(term.consequent(), goal, condition.whenTrue()),
          branch(alternative, goal, condition.whenFalse()),
          term.span());
    }
    Node unit = checker.constant(Unit.VALUE, term.span());
    Node effect =
        branch(term.consequent(), Goal.of(unit.type(), "an if without else"), condition.whenTrue());
    return checker.uses.meet(
        new Node.If(condition.test(), effect, unit, unit.type(), term.span()), goal, context);
  }

  private Node branch(Term term, Goal goal, Context context) {
    if (context.reach == Context.Reach.RULED_OUT) {
      checker.problems.warn("this branch can never run", term.span());
    }
    return checker.branch(term, goal, context);
  }

  private Node choose(Condition condition, Node consequent, Node alternative, Span span) {
    GradualType type = checker.shapes.join(List.of(consequent.type(), alternative.type()));
    Node.If choice = new Node.If(condition.test(), consequent, alternative, type, span);
    checker.narrowing.remember(choice, condition);
    return choice;
  }

  /** The right side is in tail position. */
  Node connective(Term.Operation term, Context context) {
    boolean isAnd = term.form() == Term.Form.AND;
    Condition left = condition(term.part(0), context);
    Context undecided = isAnd ? left.whenTrue() : left.whenFalse();
    Node right = asBool(checker.branch(term.part(1), Goal.NONE, undecided), undecided);
    Node decided = checker.constant(isAnd ? Atoms.FALSE : Atoms.TRUE, term.span());
    if ((isAnd ? left.whenFalse() : left.whenTrue()).isDead()) {
      decided = Checker.declared(decided, checker.types.empty(), term.span());
    }
    return isAnd
        ? choose(left, right, decided, term.span())
        : choose(left, decided, right, term.span());
  }

  Node negation(Term.Operation term, Context context) {
    return not(asBool(checker.infer(term.part(0), context), context), term.span());
  }

  Node not(Node test, Span span) {
    SetType values = checker.types.upper(test.type());
    return new Node.Operation(
        Operator.NOT,
        List.of(test),
        truth(values.hasConstant(Atoms.FALSE), values.hasConstant(Atoms.TRUE)),
        span);
  }

  Node test(Term.Is term, Context context) {
    Node subject = checker.infer(term.subject(), context);
    GradualType tested = checker.resolution.type(term.type());
    if (tested == checker.types.invalid()) {
      return checker.unreachable(term.span());
    }
    SetType values = checker.types.upper(subject.type());
    SetType inside = checker.types.upper(tested);
    GradualType type =
        truth(checker.sets.overlap(values, inside), !checker.sets.isSubtype(values, inside));
    return new Node.Is(subject, tested, type, term.span());
  }

  /** A test that is sure to hold has the type {@code true}. */
  GradualType truth(boolean mayHold, boolean mayFail) {
    GradualTypes types = checker.types;
    if (mayHold == mayFail) {
      return mayHold ? types.named("Bool") : types.empty();
    }
    return types.singleton(mayHold ? Atoms.TRUE : Atoms.FALSE);
  }

  private Node asBool(Node value, Context context) {
    GradualType bool = checker.types.named("Bool");
    boolean isBool = value.type().isStatic() && checker.relation.isFree(value.type(), bool);
    return isBool ? value : checker.uses.use(value, bool, "a test", context);
  }
}
