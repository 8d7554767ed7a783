package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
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
   * @param isSpeculative whether they are only what a {@code ?} may have beyond the other domains
   */
  private record Case(GradualType argument, GradualType result, boolean isSpeculative) {}

  /** A function, with a way to check its body as often as it has cases. */
  private record Source(
      String name,
      Symbol parameter,
      @Nullable GradualType declared,
      BiFunction<Goal, Context, Node> body,
      Span span) {
    String result() {
      return "the result of " + name;
    }

    Node check(GradualType argument, Goal goal, Context context) {
      parameter.setType(argument);
      return body.apply(goal, context);
    }
  }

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

  Node function(Term.Fun term, Goal goal, Context context) {
    TypeSyntax annotation = term.annotation();
    GradualType declared = annotation == null ? null : checker.resolution.type(annotation);
    Symbol parameter = checker.resolution.symbol(term.parameter());
    return function(
        new Source(
            term.name(),
            parameter,
            declared,
            (inner, within) -> checker.elaborate(term.body(), inner, within),
            term.span()),
        goal,
        context);
  }

  /** Makes a function of a built-in that has a typing rule of its own. */
  Node expand(Term.Name name, Goal goal, Context context, BiFunction<Node, Context, Node> rule) {
    Symbol parameter = Symbol.temporary("operand", checker.types.unknown(), name.span());
    BiFunction<Goal, Context, Node> body =
        (inner, within) ->
            checker.uses.meet(
                rule.apply(new Node.Name(parameter, parameter.type(), name.span()), within),
                inner,
                within);
    return function(new Source(name.name(), parameter, null, body, name.span()), goal, context);
  }

  private Node function(Source source, Goal goal, Context context) {
    GradualType declared = source.declared();
    List<GradualType> arrows = arrowsOf(goal.type());
    if (arrows.size() > 1 && acceptsAll(declared, arrows)) {
      Node body =
          canTellApart(arrows)
              ? dispatch(source, disjointCases(arrows), context)
              : shared(source, arrows, context);
      return closure(source, body, checker.types.intersection(arrows), context);
    }
    GradualType arrow = arrows.size() == 1 ? arrows.get(0) : null;
    GradualType domain =
        declared != null ? declared : arrow != null ? arrow.part(0) : checker.types.unknown();
    Goal inner = Goal.NONE;
    if (arrow != null) {
      inner =
          goal.openAfter() == 0
              ? Goal.of(arrow.part(1), source.result())
              : new Goal(arrow.part(1), null, Math.max(1, goal.openAfter() - 1));
    }
    Node body = source.check(domain, inner, context);
    GradualType result = arrow == null || inner.place() == null ? body.type() : arrow.part(1);
    return closure(source, body, checker.types.arrow(domain, result), context);
  }

  private boolean acceptsAll(@Nullable GradualType declared, List<GradualType> arrows) {
    GradualTypes types = checker.types;
    return declared == null
        || arrows.stream()
            .allMatch(
                arrow ->
                    checker.sets.isSubtype(types.erased(arrow.part(0)), types.erased(declared)));
  }

  /**
   * To a test all functions look alike, and so do all cells, so a domain that says more of them
   * must be the only one that has any. Nor does a test know a variable.
   */
  private boolean canTellApart(List<GradualType> arrows) {
    List<SetType> domains = domains(arrows);
    if (arrows.stream().allMatch(arrow -> arrow.part(0).variables().isEmpty())) {
      return !checker.sets.contents().areIndistinct(domains);
    }
    List<SetType> outlines = new ArrayList<>();
    for (Arrows.Region region : checker.sets.arrows().regions(checker.sets.any(), domains)) {
      SetType outline =
          checker.types.upper(
              checker.types.withoutVariables(checker.types.reify(region.arguments())));
      if (checker.sets.overlap(outline, checker.sets.unionAll(outlines))) {
        return false;
      }
      outlines.add(outline);
    }
    return !checker.sets.contents().areIndistinct(outlines);
  }

  private List<SetType> domains(List<GradualType> arrows) {
    return arrows.stream().map(arrow -> checker.types.erased(arrow.part(0))).toList();
  }

  boolean isHigherOrder(GradualType type) {
    return checker.sets.contents().isHigherOrder(checker.types.erased(type));
  }

  /**
   * Each case can need other casts. So each has a body of its own, without the branches that are
   * dead in it, and a test of the argument picks one.
   */
  private Node dispatch(Source source, List<Case> cases, Context context) {
    List<Node> bodies = checkEach(source, cases, true, context);
    Span span = source.span();
    Node argument = new Node.Name(source.parameter(), checker.types.any(), span);
    Node body = bodies.get(bodies.size() - 1);
    for (int i = bodies.size() - 2; i >= 0; i--) {
      Node test = new Node.Is(argument, cases.get(i).argument(), checker.types.named("Bool"), span);
      body = new Node.If(test, bodies.get(i), body, checker.types.any(), span);
    }
    return body;
  }

  /** No test tells these cases apart, so one body must serve them all. */
  private Node shared(Source source, List<GradualType> arrows, Context context) {
    List<Case> cases =
        arrows.stream().map(arrow -> new Case(arrow.part(0), arrow.part(1), false)).toList();
    int choices = checker.choices;
    List<Node> bodies = checkEach(source, cases, false, context);
    if (checker.choices != choices) {
      // One cell must not get a type in each case, so an argument in several must give all results.
      checkEach(source, disjointCases(arrows), false, context);
    }
    GradualType unknown = checker.types.unknown();
    GradualType any = checker.types.union(cases.stream().map(Case::result).toList());
    // A cast to a union of arrows would leave a function only what they all can do.
    GradualType result = isHigherOrder(any) ? unknown : any;
    Context inner = context.inOverload(unknown, false);
    Node generic = checker.problems.attempt(() -> source.check(unknown, Goal.NONE, inner)).result();
    return new Node.Shared(
        bodies, checker.uses.checked(generic, result, source.result(), inner), any, source.span());
  }

  private List<Node> checkEach(Source source, List<Case> cases, boolean isExact, Context context) {
    List<Node> bodies = new ArrayList<>();
    for (Case each : cases) {
      Context inner = context.inOverload(each.argument(), isExact);
      Problems.Attempt<Node> body =
          checker.problems.attempt(
              () -> source.check(each.argument(), Goal.of(each.result(), source.result()), inner));
      boolean maySkip = each.isSpeculative() && !cases.stream().allMatch(Case::isSpeculative);
      bodies.add(
          maySkip && !body.isClean() ? refuse(source, each, inner) : checker.problems.keep(body));
    }
    return bodies;
  }

  /**
   * A speculative case that cannot work is no error, as it may never come. If it does, it is
   * blamed.
   */
  private Node refuse(Source source, Case refused, Context context) {
    GradualType others =
        checker.types.reify(checker.sets.negate(checker.types.erased(refused.argument())));
    Node argument = new Node.Name(source.parameter(), refused.argument(), source.span());
    return checker.uses.checked(argument, others, "the argument of " + source.name(), context);
  }

  /** Where domains overlap, the arguments in both are a case that must give both results. */
  private List<Case> disjointCases(List<GradualType> arrows) {
    List<Case> cases = new ArrayList<>();
    for (Arrows.Region region :
        checker.sets.arrows().regions(checker.sets.any(), domains(arrows))) {
      GradualType argument = arrows.get(region.inside().get(0)).part(0);
      GradualType part = checker.shapes.restrict(argument, region.arguments());
      boolean isSpeculative =
          region.inside().stream()
              .noneMatch(index -> asksFor(arrows.get(index).part(0), region.arguments()));
      cases.add(new Case(part, resultIn(region, arrows), isSpeculative));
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

  /** What all the arrows that hold a region give. */
  GradualType resultIn(Arrows.Region region, List<GradualType> arrows) {
    return checker.types.intersection(
        region.inside().stream().map(index -> arrows.get(index).part(1)).toList());
  }

  private static Node closure(Source source, Node body, GradualType type, Context context) {
    return new Node.Lambda(
        source.name(), source.parameter(), body, !context.isDead(), type, source.span());
  }

  /** The type that a recursive function has before its body is checked. */
  GradualType declaredType(Term term) {
    if (term instanceof Term.Fun fun) {
      TypeSyntax annotation = fun.annotation();
      return checker.types.arrow(
          annotation == null ? checker.types.unknown() : checker.resolution.type(annotation),
          declaredType(fun.body()));
    }
    return term instanceof Term.Ascription ascription
        ? checker.resolution.type(ascription.type())
        : checker.types.unknown();
  }
}
