package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Letrec;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** The typing rules of {@code let}, at the top level and within expressions. */
final class BindingRules {
  private final Checker checker;

  BindingRules(Checker checker) {
    this.checker = checker;
  }

  Typed let(Term.Let term, Goal goal, Context context) {
    Bound bound = group(term.group(), false, context);
    Typed body = checker.elaborate(term.body(), goal, context.with(bound.symbols));
    Expression expression =
        term.group().isRecursive()
            ? new Letrec(bound.steps, body.expression(), term.span())
            : new Let(bound.steps, body.expression(), term.span());
    return new Typed(expression, body.type(), term.span());
  }

  Bound group(Term.Group group, boolean isTopLevel, Context context) {
    Bound bound = new Bound(isTopLevel, checker.problems);
    if (group.isRecursive()) {
      recursive(group.binds(), bound, context);
    } else {
      group.binds().forEach(bind -> plain(bind, bound, context));
    }
    return bound;
  }

  private void plain(Term.Bind bind, Bound bound, Context context) {
    Goal goal =
        bind.annotation() == null
            ? Goal.NONE
            : new Goal(checker.resolve(bind.annotation(), context), place(bind));
    Typed value = checker.elaborate(bind.value(), goal, context);
    GradualType type = Objects.requireNonNullElse(goal.type(), value.type());
    if (bind.pattern() instanceof Pattern.Name) {
      checker.patterns.bind(bind.pattern(), value.expression(), type, bound);
      return;
    }
    Span span = bind.pattern().span();
    Use subject = bound.hold(value.expression());
    GradualType covered = checker.patterns.typeOf(bind.pattern(), context);
    Expression failure =
        checker.patterns.uncovered(
            new Typed(subject, type, value.span()), covered, "this pattern does", span, context);
    if (failure != null) {
      bound.steps.add(
          Binding.effect(new If(Values.is(subject, covered, span), subject, failure, span)));
    }
    GradualType matched = checker.shapes.restrict(type, checker.types.upper(covered));
    checker.patterns.bind(bind.pattern(), subject, matched, bound);
  }

  private void recursive(List<Term.Bind> binds, Bound bound, Context context) {
    List<Context.Symbol> symbols = new ArrayList<>();
    for (Term.Bind bind : binds) {
      GradualType type =
          bind.annotation() == null
              ? checker.functions.declaredType(bind.value(), context)
              : checker.resolve(bind.annotation(), context);
      if (!(bind.pattern() instanceof Pattern.Name)) {
        checker.problems.error("let rec binds a name, not a pattern", bind.pattern().span());
      }
      String name = bind.pattern() instanceof Pattern.Name each ? each.name() : Pattern.WILDCARD;
      symbols.add(bound.declare(name, type, bind.pattern().span()));
    }
    Context inner = context.with(bound.symbols);
    for (int i = 0; i < binds.size(); i++) {
      Context.Symbol symbol = symbols.get(i);
      Expression value =
          checker.check(binds.get(i).value(), symbol.type(), place(binds.get(i)), inner);
      bound.steps.add(new Binding(symbol.variable(), value));
    }
  }

  private static String place(Term.Bind bind) {
    return "the value of " + (bind.pattern() instanceof Pattern.Name name ? name.name() : "a let");
  }
}
