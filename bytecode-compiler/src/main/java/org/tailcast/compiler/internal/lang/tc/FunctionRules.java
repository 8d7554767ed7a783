package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Arrows;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** The typing rules of {@code fun}. A closure keeps its type, for the casts that may reach it. */
final class FunctionRules {
  /**
   * Arguments that are checked together, and the result that they must give.
   *
   * @param isDoubtful whether they are only what a {@code ?} may have beyond the other domains
   */
  private record Case(GradualType argument, GradualType result, boolean isDoubtful) {}

  private final Checker checker;

  FunctionRules(Checker checker) {
    this.checker = checker;
  }

  /** The arrows that a hint asks of a function, if it is clear about them. */
  List<GradualType> arrowsOf(@Nullable GradualType hint) {
    List<Shapes.Overloads> clauses = hint == null ? List.of() : checker.shapes.overloads(hint);
    if (clauses.size() != 1) {
      return List.of();
    }
    GradualType unknown = checker.types.unknown();
    List<GradualType> arrows = new ArrayList<>(clauses.get(0).arrows());
    if (clauses.get(0).isUnknown()) {
      arrows.remove(checker.types.arrow(unknown, unknown));
    }
    return arrows;
  }

  Typed function(Term.Fun term, @Nullable GradualType hint, Context context) {
    GradualType declared =
        term.annotation() == null ? null : checker.resolve(term.annotation(), context);
    List<GradualType> arrows = arrowsOf(hint);
    if (arrows.size() > 1 && acceptsAll(declared, arrows)) {
      return overloaded(term, arrows, context);
    }
    GradualType arrow = arrows.size() == 1 ? arrows.get(0) : null;
    GradualType domain =
        declared != null ? declared : arrow != null ? arrow.part(0) : checker.types.unknown();
    Variable parameter = Values.variable(term.parameter());
    Goal goal = arrow == null ? Goal.NONE : new Goal(arrow.part(1), resultOf(term));
    Typed body = checker.elaborate(term.body(), goal, enter(parameter, domain, context));
    GradualType type = checker.types.arrow(domain, arrow == null ? body.type() : arrow.part(1));
    return closure(term, parameter, body.expression(), type, context);
  }

  private boolean acceptsAll(@Nullable GradualType declared, List<GradualType> arrows) {
    GradualTypes types = checker.types;
    return declared == null
        || arrows.stream()
            .allMatch(
                arrow ->
                    checker.sets.isSubtype(types.erased(arrow.part(0)), types.erased(declared)));
  }

  private Typed overloaded(Term.Fun term, List<GradualType> arrows, Context context) {
    Variable parameter = Values.variable(term.parameter());
    Expression body =
        canTellApart(arrows)
            ? dispatch(term, parameter, disjointCases(arrows), context)
            : shared(term, parameter, arrows, context);
    return closure(term, parameter, body, checker.types.intersection(arrows), context);
  }

  /**
   * To a test all functions look alike, so a domain with arrows must be the only one of its shape.
   */
  private boolean canTellApart(List<GradualType> arrows) {
    List<GradualType> domains = arrows.stream().map(arrow -> arrow.part(0)).toList();
    return domains.stream().allMatch(Shapes::hasNoArrow)
        || domains.stream().filter(this::admitsFunctions).count() == 1;
  }

  boolean admitsFunctions(GradualType type) {
    return checker.sets.contents().isHigherOrder(checker.types.erased(type));
  }

  /**
   * Each case can need other casts. So each is lowered on its own, without the branches that are
   * dead in it, and a test of the argument picks one.
   */
  private Expression dispatch(
      Term.Fun term, Variable parameter, List<Case> cases, Context context) {
    List<Expression> bodies = checkEach(term, parameter, cases, true, context);
    Span span = term.span();
    Expression body = bodies.get(bodies.size() - 1);
    for (int i = bodies.size() - 2; i >= 0; i--) {
      Expression test = Values.is(new Use(parameter, span), cases.get(i).argument(), span);
      body = new If(test, bodies.get(i), body, span);
    }
    return body;
  }

  /**
   * No test tells cases apart that differ in arrows, so one body must serve them all. Without casts
   * any will do. With casts, it is the body for an argument of which nothing is known.
   */
  private Expression shared(
      Term.Fun term, Variable parameter, List<GradualType> arrows, Context context) {
    List<Case> cases =
        arrows.stream().map(arrow -> new Case(arrow.part(0), arrow.part(1), false)).toList();
    Expression first = checkEach(term, parameter, cases, false, context).get(0);
    if (!checker.casts.mustGuardOverloads()) {
      return first;
    }
    GradualType unknown = checker.types.unknown();
    GradualType any = checker.types.union(cases.stream().map(Case::result).toList());
    // A cast to a union of arrows would leave a function only what they all can do.
    GradualType result = admitsFunctions(any) ? unknown : any;
    Context inner =
        enter(parameter, unknown, context.inOverload(new Context.Overload(unknown, false, false)));
    return checker.casts.withoutErrors(
        () -> checker.casts.cast(checker.infer(term.body(), inner), result, resultOf(term)));
  }

  private List<Expression> checkEach(
      Term.Fun term, Variable parameter, List<Case> cases, boolean isExact, Context context) {
    List<Expression> bodies = new ArrayList<>();
    for (Case each : cases) {
      Context.Overload overload = new Context.Overload(each.argument(), isExact, bodies.isEmpty());
      Context inner = enter(parameter, each.argument(), context.inOverload(overload));
      Supplier<Expression> body =
          () -> checker.check(term.body(), each.result(), resultOf(term), inner);
      boolean maySkip = each.isDoubtful() && !cases.stream().allMatch(Case::isDoubtful);
      bodies.add(
          maySkip
              ? checker.casts.unlessWrong(body).orElseGet(() -> refuse(term, parameter, each))
              : body.get());
    }
    return bodies;
  }

  /**
   * A doubtful case that cannot work is no error, as it may never come. If it does, it is blamed.
   */
  private Expression refuse(Term.Fun term, Variable parameter, Case refused) {
    GradualType others =
        checker.types.reify(checker.sets.negate(checker.types.erased(refused.argument())));
    Typed argument = new Typed(new Use(parameter, term.span()), refused.argument(), term.span());
    return checker.casts.cast(argument, others, "the argument of " + term.name());
  }

  /** Where domains overlap, the arguments in both are a case that must give both results. */
  private List<Case> disjointCases(List<GradualType> arrows) {
    List<SetType> domains =
        arrows.stream().map(arrow -> checker.types.erased(arrow.part(0))).toList();
    List<Case> cases = new ArrayList<>();
    for (Arrows.Region cell : checker.sets.arrows().regions(checker.sets.any(), domains)) {
      GradualType argument = arrows.get(cell.inside().get(0)).part(0);
      GradualType part = checker.shapes.restrict(argument, cell.arguments());
      boolean isDoubtful =
          cell.inside().stream()
              .noneMatch(index -> asksFor(arrows.get(index).part(0), cell.arguments()));
      cases.add(new Case(part, resultIn(cell, arrows), isDoubtful));
    }
    return cases.isEmpty()
        ? List.of(new Case(checker.types.empty(), checker.types.any(), false))
        : cases;
  }

  /** Whether a domain lies wholly among some arguments, or is sure to have one of them. */
  private boolean asksFor(GradualType domain, SetType arguments) {
    return checker.sets.isSubtype(checker.types.erased(domain), arguments)
        || checker.sets.overlap(checker.types.lower(domain), arguments);
  }

  /** What all the arrows that hold a cell give. */
  GradualType resultIn(Arrows.Region cell, List<GradualType> arrows) {
    return checker.types.intersection(
        cell.inside().stream().map(index -> arrows.get(index).part(1)).toList());
  }

  private static Context enter(Variable parameter, GradualType type, Context context) {
    return parameter.name().equals(Pattern.WILDCARD)
        ? context
        : context.with(List.of(new Context.Symbol(parameter, type)));
  }

  private static String resultOf(Term.Fun term) {
    return "the result of " + term.name();
  }

  private static Typed closure(
      Term.Fun term, Variable parameter, Expression body, GradualType type, Context context) {
    List<Optional<TypeGraph>> annotation = context.isDead ? List.of() : List.of(Optional.of(type));
    return new Typed(
        new Lambda(term.name(), List.of(parameter), annotation, body, term.span()),
        type,
        term.span());
  }

  /** The type that a recursive function has before its body is checked. */
  GradualType declaredType(Term term, Context context) {
    if (term instanceof Term.Fun fun) {
      TypeSyntax annotation = fun.annotation();
      return checker.types.arrow(
          annotation == null ? checker.types.unknown() : checker.resolve(annotation, context),
          declaredType(fun.body(), context));
    }
    return term instanceof Term.Ascription ascription
        ? checker.resolve(ascription.type(), context)
        : checker.types.unknown();
  }
}
