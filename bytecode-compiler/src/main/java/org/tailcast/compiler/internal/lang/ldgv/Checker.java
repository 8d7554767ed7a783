package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Text;

/**
 * The typing rules of terms. A goal moves into functions, lets and branches, so that casts go where
 * most is known and no type has to outlive a variable.
 */
final class Checker {
  final Formation formation;
  final CaseRules cases;

  private final Context context;
  private final PairRules pairs;
  private final RecursionRules recursions;
  private final ArithmeticRules arithmetic;

  Checker(Context context) {
    this.context = context;
    formation = new Formation(context, this);
    cases = new CaseRules(context, this);
    pairs = new PairRules(context, this);
    recursions = new RecursionRules(context, this);
    arithmetic = new ArithmeticRules(context, this);
  }

  Typed infer(Term term) {
    return check(term, null);
  }

  Typed check(Term term, Type type, String role) {
    return check(term, new Goal(type, role));
  }

  Typed check(Term term, @Nullable Goal goal) {
    if (term instanceof Term.Application call) {
      return application(call, goal);
    } else if (term instanceof Term.Let let) {
      return let(let, goal);
    } else if (term instanceof Term.LetPair let) {
      return pairs.let(let, goal);
    } else if (term instanceof Term.Projection part) {
      return pairs.projection(part, goal);
    } else if (term instanceof Term.Case choice) {
      return cases.check(choice, goal);
    } else if (term instanceof Term.NatRec natrec) {
      return recursions.natrec(natrec, goal);
    }
    return context.coerce(
        term instanceof Term.Lambda lambda ? lambda(lambda, goal) : own(term), goal);
  }

  /** The forms that have no use for a goal. */
  private Typed own(Term term) {
    if (term instanceof Term.Literal literal) {
      Object value = literal.value();
      return new Typed(
          Values.literal(value, term.span()),
          typeOf(value),
          new Index.Constant(value),
          term.span());
    } else if (term instanceof Term.Name name) {
      return recursions.seal(variable(name));
    } else if (term instanceof Term.Cast cast) {
      Typed value = check(cast.value(), formation.type(cast.source()), "the operand of the cast");
      BlameLabel label = new BlameLabel("a written =>", false, cast.site());
      return context.cast(value, formation.type(cast.target()), label, term.span());
    } else if (term instanceof Term.Pair pair) {
      return pairs.pair(pair);
    } else if (term instanceof Term.NewNatRec natrec) {
      return recursions.newNatrec(natrec);
    } else if (term instanceof Term.Rec rec) {
      return recursions.rec(rec);
    }
    return arithmetic.check((Term.Arithmetic) term);
  }

  private static Type typeOf(Object literal) {
    if (literal instanceof String label) {
      return Type.Labels.of(List.of(label));
    }
    if (literal instanceof Long || literal instanceof Double) {
      return literal instanceof Long ? Type.Base.NAT : Type.Base.DOUBLE;
    }
    return literal instanceof Text ? Type.Base.STRING : Type.Base.UNIT;
  }

  /** In a branch for its label, a variable of a label set has the singleton type. */
  private Typed variable(Term.Name name) {
    if (name.name().equals(context.owner) && context.scope.peek(name.name()) == null) {
      throw new Rejection(
          name.name() + " can use itself only if it has a signature or a result type", name.span());
    }
    Variable variable = context.scope.use(name.name(), name.span());
    Index index = new Index.Name(variable);
    Typed typed =
        new Typed(
            new Use(variable, name.span()), context.reducer.typeOf(variable), index, name.span());
    return (context.reduce(typed) instanceof Type.Labels
            && context.reducer.view(index, context.facts).value() instanceof String label)
        ? new Typed(typed.code(), typeOf(label), index, name.span())
        : typed;
  }

  private Typed lambda(Term.Lambda lambda, @Nullable Goal goal) {
    return lambda.linear()
        ? function(lambda, goal)
        : context.scope.repeatable(() -> function(lambda, goal));
  }

  private Typed function(Term.Lambda lambda, @Nullable Goal goal) {
    Span span = lambda.span();
    Type domain = formation.type(lambda.type());
    Variable parameter = context.bind(lambda.parameter(), domain);
    Goal result = null;
    if (goal != null
        && context.reducer.reduce(goal.type(), context.facts) instanceof Type.Dependent wanted
        && !wanted.isPair()
        && (!wanted.depends() || context.areEquivalent(domain, wanted.first(), span))) {
      result = new Goal(wanted.secondAt(new Index.Name(parameter)), "the result");
    }
    Typed body = check(lambda.body(), result);
    context.scope.unbind(parameter, lambda.parameter().span());
    return new Typed(
        new Lambda(context.owner, List.of(parameter), body.code(), span),
        Type.Dependent.of(
            Type.Form.function(lambda.linear()), parameter, domain, body.type(), null),
        span);
  }

  /** An argument that a type needs, but cannot hold, is bound until the last call is checked. */
  private Typed application(Term.Application call, @Nullable Goal goal) {
    List<Binding> bindings = new ArrayList<>();
    Deque<Variable> arguments = new ArrayDeque<>();
    Typed result = callee(call);
    for (Term term : call.arguments()) {
      Typed function = context.eliminate(result, false);
      Type.Dependent type = (Type.Dependent) function.type();
      Typed argument = check(term, type.first(), "the argument");
      Span span = new Span(term.span().file(), call.span().start(), term.span().end());
      Expression operator = function.code();
      Expression operand = argument.code();
      Index value = argument.index();
      if (value == null && type.depends()) {
        Variable callee = Variable.temporary("function", Representation.REFERENCE);
        Variable bound = Variable.temporary("argument", Representation.REFERENCE);
        if (!(operator instanceof Use)) {
          bindings.add(new Binding(callee, operator));
          operator = new Use(callee, span);
        }
        bindings.add(new Binding(context.reducer.declare(bound, type.first()), operand));
        arguments.push(bound);
        operand = new Use(bound, span);
        value = new Index.Name(bound);
      }
      result =
          new Typed(
              Values.call(operator, operand, span),
              value == null ? type.second() : type.secondAt(value),
              span);
    }
    result = context.coerce(result.after(List.of(), call.span()), goal);
    for (Variable argument : arguments) {
      result = context.leave(result, argument, null);
    }
    return result.after(bindings, call.span());
  }

  private Typed callee(Term.Application call) {
    return call.function() instanceof Term.Name name ? variable(name) : infer(call.function());
  }

  private Typed let(Term.Let let, @Nullable Goal goal) {
    Typed value = infer(let.value());
    Variable variable = context.bind(let.name(), value.type());
    Index index = value.index();
    if (index != null && !(index instanceof Index.Cast)) {
      context.reducer.alias(variable, index);
    }
    Typed body = context.leave(check(let.body(), goal), variable, index);
    context.scope.unbind(variable, let.name().span());
    return body.after(List.of(new Binding(variable, value.code())), let.span());
  }
}
