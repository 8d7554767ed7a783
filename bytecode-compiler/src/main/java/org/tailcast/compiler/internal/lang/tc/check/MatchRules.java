package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Pattern;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Note;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;

/** The typing rule of {@code match}: each arm sees what the arms before it have left. */
final class MatchRules {
  /** An arm whose test holds its guard, if it has one. */
  private record Checked(Node test, Node body, boolean isGuarded) {}

  /** The arms of one kind, checked against one subject. */
  private record Arms(
      List<Checked> live,
      List<GradualType> results,
      List<GradualType> unguarded,
      Coverage coverage) {}

  private final Checker checker;

  MatchRules(Checker checker) {
    this.checker = checker;
  }

  Node match(Term.Match term, Goal goal, Context context) {
    Span span = term.span();
    Node subject = checker.infer(term.subject(), context);
    if (term.handlers().isEmpty()) {
      List<Node.Binding> steps = new ArrayList<>();
      Node held = Checker.hold(subject, "matched", steps);
      return Checker.after(steps, values(term, subject, held, goal, context), span);
    }
    Symbol value = Symbol.temporary("matched", subject.type(), subject.span());
    Node onValue =
        values(term, subject, new Node.Name(value, subject.type(), subject.span()), goal, context);
    Symbol raised = Symbol.temporary("raised", checker.types.unknown(), span);
    Node exception = new Node.Name(raised, raised.type(), span);
    Arms handlers = arms(term.handlers(), exception, exception, goal, context);
    boolean takesAll = context.isExact() && handlers.coverage().missed(checker.sets.any()) == null;
    Node onRaise =
        chain(
            handlers,
            takesAll
                ? null
                : new Node.Operation(
                    Operator.RAISE_AGAIN, List.of(exception), checker.types.empty(), span),
            span);
    return new Node.Try(
        subject,
        value,
        onValue,
        raised,
        onRaise,
        checker.shapes.join(List.of(onValue.type(), onRaise.type())),
        span);
  }

  private Node values(Term.Match term, Node subject, Node held, Goal goal, Context context) {
    Arms arms = arms(term.arms(), subject, held, goal, context);
    checker.sets.beginQuery();
    PatternRules.Uncovered rest =
        checker.patterns.uncovered(
            held,
            checker.types.union(arms.unguarded()),
            arms.coverage(),
            "the arms do",
            term.span(),
            context);
    Rejection error = rest.error();
    if (error != null) {
      noteStolenArms(term, subject.type(), arms.coverage(), error);
    }
    return chain(arms, rest.failure(), term.span());
  }

  /** A match in the last arm takes all the arms after it, unless it is in parentheses. */
  private void noteStolenArms(
      Term.Match outer, GradualType subject, Coverage coverage, Rejection error) {
    for (Term last = lastPart(outer);
        last != null && last.span().end() == outer.span().end();
        last = lastPart(last)) {
      List<Term.Arm> arms = last instanceof Term.Match inner ? inner.arms() : List.of();
      for (int i = 0; i < arms.size(); i++) {
        Term.Arm arm = arms.get(i);
        SetType pattern = checker.types.upper(checker.patterns.typeOf(arm.pattern()));
        boolean isInLine =
            arm.pattern().span().column() <= outer.arms().get(0).pattern().span().column();
        if ((isInLine || i == arms.size() - 1)
            && coverage.missed(checker.sets.intersect(pattern, checker.types.upper(subject)))
                != null) {
          error.addNote(
              new Note(
                  "the inner match took this arm; put that match in parentheses",
                  arm.pattern().span()));
          return;
        }
      }
    }
  }

  private static @Nullable Term lastPart(Term term) {
    List<Term> parts = term.parts();
    return parts.isEmpty() ? null : parts.get(parts.size() - 1);
  }

  private Arms arms(List<Term.Arm> written, Node subject, Node held, Goal goal, Context context) {
    Arms arms =
        new Arms(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new Coverage(checker, subject.type()));
    for (Term.Arm arm : written) {
      checker.sets.beginQuery();
      arm(arm, subject, held, arms, goal, context);
    }
    return arms;
  }

  private void arm(Term.Arm arm, Node subject, Node held, Arms arms, Goal goal, Context context) {
    Span span = arm.pattern().span();
    GradualType pattern = checker.patterns.typeOf(arm.pattern());
    record Entry(Context context, List<Node.Binding> steps) {}
    Entry entry =
        arms.coverage()
            .take(
                checker.types.upper(pattern),
                matched ->
                    new Entry(
                        checker.narrowing.matched(subject, matched, context),
                        checker.patterns.bind(arm.pattern(), held, matched, context)));
    Context inner = entry.context();
    if (inner.isDead()
        && !context.isDead()
        && context.overload == null
        && !checker.shapes.isEmpty(subject.type())) {
      checker.problems.warn("this arm can never match", span);
    }
    boolean isKept = !inner.isDead() || !context.isExact();
    Node test = new Node.Is(held, pattern, checker.types.named("Bool"), span);
    Term guard = arm.guard();
    if (guard == null) {
      arms.coverage().add(checker.types.upper(pattern), arm.pattern());
      arms.unguarded().add(pattern);
    } else if (isKept) {
      ConditionRules.Condition condition = checker.conditions.condition(guard, inner.entered());
      arms.coverage()
          .add(proved(arm.pattern(), subject, inner, condition.whenFalse()), arm.pattern());
      test =
          new Node.If(
              test,
              Checker.after(entry.steps(), condition.test(), span),
              checker.constant(Atoms.FALSE, span),
              test.type(),
              span);
      inner = condition.whenTrue();
    }
    Node body = checker.branch(arm.body(), goal, inner);
    arms.results().add(body.type());
    if (isKept) {
      arms.live()
          .add(new Checked(test, Checker.after(entry.steps(), body, body.span()), guard != null));
    }
  }

  /** The values of a pattern for which its guard cannot fail. */
  private SetType proved(Pattern pattern, Node subject, Context before, Context whenFalse) {
    GradualTypes types = checker.types;
    SetType all = types.upper(checker.patterns.typeOf(pattern));
    if (whenFalse.reach != Context.Reach.LIVE && whenFalse.reach != Context.Reach.NEW_KINDS) {
      return all;
    }
    Function<Symbol, GradualType> shown =
        symbol ->
            whenFalse.narrowed.containsKey(symbol)
                    && whenFalse.typeOf(symbol) != before.typeOf(symbol)
                ? whenFalse.typeOf(symbol)
                : types.any();
    SetType failing =
        types.upper(
            checker.patterns.typeOf(pattern, name -> shown.apply(checker.resolution.symbol(name))));
    if (subject instanceof Node.Name name) {
      failing = checker.sets.intersect(failing, types.upper(shown.apply(name.symbol())));
    }
    return checker.sets.subtract(all, failing);
  }

  /** If nothing is left over, the last arm needs no test. */
  private Node chain(Arms arms, @Nullable Node otherwise, Span span) {
    GradualType type = checker.shapes.join(arms.results());
    Node rest = otherwise;
    for (int i = arms.live().size() - 1; i >= 0; i--) {
      Checked arm = arms.live().get(i);
      rest =
          rest == null && !arm.isGuarded()
              ? arm.body()
              : new Node.If(
                  arm.test(),
                  arm.body(),
                  rest != null ? rest : checker.unreachable(span),
                  type,
                  span);
    }
    return Checker.declared(rest != null ? rest : checker.unreachable(span), type, span);
  }
}
