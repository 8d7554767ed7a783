package org.tailcast.compiler.internal.lang.tc;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Text;

/**
 * Checks terms and lowers them to the core. A goal passes through control forms to their branches,
 * so an error or a cast lands on the branch that needs it. A term with an error has type Empty,
 * which fits anywhere.
 */
final class Checker {
  final GradualTypes types;
  final SetTypes sets;
  final Shapes shapes;
  final Problems problems;
  final Casts casts;
  final Prelude prelude;
  final ConditionRules conditions = new ConditionRules(this);
  final OperatorRules operators = new OperatorRules(this);
  final PatternRules patterns = new PatternRules(this);
  final BindingRules bindings = new BindingRules(this);
  final FunctionRules functions = new FunctionRules(this);
  private final CallRules calls = new CallRules(this);
  private final MatchRules matches = new MatchRules(this);
  private final IdentityHashMap<TypeSyntax, GradualType> resolved = new IdentityHashMap<>();

  Checker(GradualTypes types, Problems problems, Casts casts) {
    this.types = types;
    this.problems = problems;
    this.casts = casts;
    sets = types.sets();
    shapes = new Shapes(types);
    prelude = new Prelude(types);
  }

  Typed infer(Term term, Context context) {
    return elaborate(term, Goal.NONE, context);
  }

  Expression check(Term term, GradualType type, String place, Context context) {
    return elaborate(term, new Goal(type, place), context).expression();
  }

  Typed elaborate(Term term, Goal goal, Context context) {
    sets.beginQuery();
    try {
      return control(term, goal, context);
    } catch (Rejection tooComplex) {
      if (tooComplex.span() != null) {
        throw tooComplex;
      }
      throw new Rejection(String.valueOf(tooComplex.getMessage()), term.span());
    }
  }

  private Typed control(Term term, Goal goal, Context context) {
    if (term instanceof Term.Let let) {
      return bindings.let(let, goal, context);
    } else if (term instanceof Term.If choice) {
      return conditions.conditional(choice, goal, context);
    } else if (term instanceof Term.Match match) {
      return matches.match(match, goal, context);
    } else if (term instanceof Term.Sequence sequence) {
      Binding effect = Binding.effect(infer(sequence.first(), context).expression());
      Typed rest = elaborate(sequence.second(), goal, context);
      return new Typed(
          new Let(List.of(effect), rest.expression(), term.span()), rest.type(), term.span());
    }
    GradualType wanted = goal.type();
    Typed value = value(term, wanted, context);
    return wanted == null || goal.place() == null
        ? value
        : new Typed(casts.use(value, wanted, goal.place(), context), wanted, term.span());
  }

  private Typed value(Term term, @Nullable GradualType hint, Context context) {
    if (term instanceof Term.Constant constant) {
      return constant(constant.value(), term.span());
    } else if (term instanceof Term.Name name) {
      return name(name, hint, context);
    } else if (term instanceof Term.Pair pair) {
      return pair(pair, hint, context);
    } else if (term instanceof Term.Ascription ascription) {
      return ascription(ascription, context);
    } else if (term instanceof Term.Application application) {
      return calls.application(application, context);
    } else if (term instanceof Term.Fun fun) {
      return functions.function(fun, hint, context);
    } else if (term instanceof Term.Negation negation) {
      return operators.negation(negation, context);
    } else if (term instanceof Term.Binary binary && OperatorRules.givesData(binary)) {
      return operators.binary(binary, context);
    }
    return conditions.truthValue(term, context);
  }

  Typed constant(Object value, Span span) {
    return new Typed(Values.literal(value, span), types.singleton(value), span);
  }

  private Typed name(Term.Name term, @Nullable GradualType hint, Context context) {
    Context.Symbol symbol = context.lookUp(term.name());
    if (symbol != null) {
      return new Typed(
          new Use(symbol.variable(), term.span()), context.typeOf(symbol), term.span());
    }
    if (Prelude.projection(term.name()) != null && !functions.arrowsOf(hint).isEmpty()) {
      // The type of fst depends on its argument, so it takes one from its context.
      Term call = new Term.Application(term, new Term.Name("%pair", term.span()), term.span());
      return functions.function(
          new Term.Fun(term.name(), "%pair", null, call, term.span()), hint, context);
    }
    Typed builtIn = prelude.lookUp(term.name(), term.span());
    if (builtIn == null) {
      String spelling = problems.areFew() ? SpellingHint.among(term.name(), context.names()) : "";
      problems.error("unbound name " + term.name() + spelling, term.span());
    }
    return builtIn != null ? builtIn : unreachable(term.span());
  }

  private Typed pair(Term.Pair term, @Nullable GradualType hint, Context context) {
    GradualType firstHint = hint == null || !wantsHint(term.first()) ? null : shapes.first(hint);
    Typed first = elaborate(term.first(), Goal.hint(firstHint), context);
    GradualType secondHint =
        hint == null || !wantsHint(term.second()) ? null : shapes.secondBeside(hint, first.type());
    Typed second = elaborate(term.second(), Goal.hint(secondHint), context);
    return new Typed(
        Values.operation(Opcode.PAIR, term.span(), first.expression(), second.expression()),
        types.pair(first.type(), second.type()),
        term.span());
  }

  /** Spares the work of taking a hint apart for a term that cannot give a {@code fun}. */
  private static boolean wantsHint(Term term) {
    return term instanceof Term.Pair
        || term instanceof Term.Fun
        || term instanceof Term.Let
        || term instanceof Term.If
        || term instanceof Term.Match
        || term instanceof Term.Sequence;
  }

  private Typed ascription(Term.Ascription term, Context context) {
    GradualType type = resolve(term.type(), context);
    return new Typed(check(term.value(), type, term.place(), context), type, term.span());
  }

  /** A type with an error is {@code ?}. */
  GradualType resolve(TypeSyntax syntax, Context context) {
    GradualType type = resolved.get(syntax);
    if (type == null) {
      try {
        type = context.aliases.resolve(syntax);
      } catch (Rejection error) {
        problems.error(error, syntax.span());
        type = types.unknown();
      }
      resolved.put(syntax, type);
    }
    return type;
  }

  /** The type of an {@code is} or of a pattern. */
  GradualType resolveTested(TypeSyntax syntax, Context context) {
    GradualType type = resolve(syntax, context);
    if (type.isStatic() && Shapes.hasNoArrow(type)) {
      return type;
    }
    if (!problems.hasErrorWithin(syntax.span())) {
      String reason = type.isStatic() ? "an arrow; Fun tests for any function" : "a ?";
      problems.error("cannot test for " + type + ", which has " + reason, syntax.span());
    }
    return types.reify(types.upper(type));
  }

  /** A branch that is dead has type Empty, and is dropped if the types can be relied on. */
  Typed branch(Term term, Goal goal, Context context) {
    if (!context.isDead) {
      return elaborate(term, goal, context);
    }
    if (!context.isExact()) {
      return new Typed(infer(term, context).expression(), types.empty(), term.span());
    }
    if (context.overload == null || context.overload.isFirst()) {
      infer(term, context);
    }
    return unreachable(term.span());
  }

  Typed unreachable(Span span) {
    Expression message = Values.literal(new Text("the types say that this is never reached"), span);
    return new Typed(Values.builtin(Builtin.FAIL, List.of(message), span), types.empty(), span);
  }
}
