package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.check.Bounds.Side;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems.Attempt;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.gradual.Instances;

/**
 * Finds the instance of a polymorphic name for one whole application. The plain arguments go first.
 * Those that are functions then get their parameter types from them, and are checked again for as
 * long as their results change those types.
 */
final class Instantiation {
  /**
   * After so many rounds a type that still grows is made recursive, and after twice that unknown.
   */
  private static final int ROUNDS = 3;

  /** Retries multiply with the nesting of functions, so one definition has only so many. */
  private static final int MOST_RETRIES = 500;

  /**
   * The type of the name here, and those of its arguments that have been checked to find it.
   *
   * @param disagree whether each of them could work, but not all at once
   */
  record Instance(GradualType type, List<@Nullable Node> arguments, boolean disagree) {}

  private final class Argument {
    final Term term;
    final GradualType pattern;
    @Nullable Attempt<Node> checked;
    List<GradualType> domains = List.of();

    Argument(Term term, GradualType pattern) {
      this.term = term;
      this.pattern = pattern;
    }

    void check(Goal goal) {
      checked = checker.problems.attempt(() -> checker.elaborate(term, goal, context));
    }
  }

  private final Checker checker;
  private final GradualTypes types;
  private final Symbol symbol;
  private final Goal goal;
  private final Context context;
  private final List<Argument> arguments = new ArrayList<>();
  private final List<Argument> callbacks = new ArrayList<>();
  private final Set<GradualType> feeding = new HashSet<>();
  private final Map<GradualType, GradualType> forced = new HashMap<>();
  private final Bounds wanted;
  private final boolean isWhole;
  private GradualType result;

  Instantiation(Checker checker, Symbol symbol, List<Term> terms, Goal goal, Context context) {
    this.checker = checker;
    this.symbol = symbol;
    this.goal = goal;
    this.context = context;
    types = checker.types;
    wanted = new Bounds(checker, symbol.variables());
    result = symbol.type();
    for (Term term : terms) {
      List<Shapes.Overloads> clauses =
          result.form() == Form.VARIABLE ? List.of() : checker.shapes.overloads(result);
      if (clauses.size() != 1 || clauses.get(0).arrows().isEmpty()) {
        break;
      }
      List<GradualType> arrows = clauses.get(0).arrows();
      arguments.add(new Argument(term, types.union(CallRules.parts(arrows, 0))));
      result = types.union(CallRules.parts(arrows, 1));
    }
    isWhole = arguments.size() == terms.size();
    GradualType expected = isWhole ? goal.type() : null;
    // A function that goes into ? is unknown throughout, but a result is still known by its parts.
    if (expected != null
        && (expected.form() != Form.UNKNOWN || (terms.isEmpty() && result.has(Form.ARROW)))) {
      wanted.match(result, expected, expected.form() == Form.UNKNOWN ? Side.EQUAL : Side.ABOVE);
    }
  }

  Instance find() {
    checker.choices++;
    checkPlainArguments();
    Map<GradualType, GradualType> solution = iterate(Widening.Extent.KIND);
    boolean disagree = false;
    if (!works(solution)) {
      Map<GradualType, GradualType> other = checker.retries++ < MOST_RETRIES ? retry() : null;
      disagree = other == null && arguments.stream().allMatch(this::worksAlone);
      solution = other != null ? other : readable(solution);
    }
    List<@Nullable Node> nodes = new ArrayList<>();
    for (Argument argument : arguments) {
      nodes.add(argument.checked == null ? null : checker.problems.keep(argument.checked));
    }
    return new Instance(types.substitute(symbol.type(), solution), nodes, disagree);
  }

  private boolean worksAlone(Argument argument) {
    Attempt<Node> checked = argument.checked;
    return checked == null
        || checker.relation.canWork(
            checked.result().type(), types.withoutVariables(argument.pattern));
  }

  /** The instance that an error names need not be tight, as long as the same arguments fail. */
  private Map<GradualType, GradualType> readable(Map<GradualType, GradualType> solution) {
    Map<GradualType, GradualType> loose = new HashMap<>();
    solution.forEach(
        (variable, type) ->
            loose.put(
                variable,
                type == types.empty()
                    ? types.unknown()
                    : checker.widening.widen(type, Widening.Extent.KIND)));
    return arguments.stream()
                .allMatch(argument -> fits(argument, loose) == fits(argument, solution))
            && !arguments.stream().allMatch(argument -> fits(argument, loose))
        ? loose
        : solution;
  }

  private boolean fits(Argument argument, Map<GradualType, GradualType> solution) {
    Attempt<Node> checked = argument.checked;
    return checked == null
        || checker.relation.canWork(
            checked.result().type(), types.substitute(argument.pattern, solution));
  }

  /** Null if nothing else works either. The errors are then those of the first try. */
  private @Nullable Map<GradualType, GradualType> retry() {
    List<Attempt<Node>> checked =
        callbacks.stream().map(each -> Objects.requireNonNull(each.checked)).toList();
    Map<GradualType, GradualType> narrow =
        callbacks.isEmpty() ? null : iterate(Widening.Extent.SIGN);
    if (narrow != null && works(narrow)) {
      return narrow;
    }
    for (int i = 0; i < callbacks.size(); i++) {
      callbacks.get(i).checked = checked.get(i);
    }
    return tally();
  }

  private @Nullable Map<GradualType, GradualType> tally() {
    // Within its own definition a function's variables are rigid, so the use needs others.
    Map<GradualType, GradualType> fresh = new HashMap<>();
    symbol
        .variables()
        .forEach(variable -> fresh.put(variable, types.newVariable(variable.toString())));
    List<Instances.Constraint> constraints = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument.checked != null) {
        constraints.add(
            new Instances.Constraint(
                argument.checked.result().type(), types.substitute(argument.pattern, fresh)));
      }
    }
    GradualType given = types.substitute(result, fresh);
    GradualType expected = goal.type();
    if (isWhole && expected != null && goal.place() != null) {
      constraints.add(new Instances.Constraint(given, expected));
    }
    Set<GradualType> flexible =
        new LinkedHashSet<>(symbol.variables().stream().map(fresh::get).toList());
    for (Map<GradualType, GradualType> found :
        Instances.find(types, flexible, constraints, given)) {
      Map<GradualType, GradualType> solution = new HashMap<>();
      fresh.forEach(
          (variable, copy) -> solution.put(variable, Objects.requireNonNull(found.get(copy))));
      if (works(solution)) {
        return solution;
      }
    }
    return null;
  }

  private void checkPlainArguments() {
    List<Argument> hinted = new ArrayList<>();
    List<Argument> waiting = new ArrayList<>();
    for (Argument argument : arguments) {
      if (wanted.isFixed(argument.pattern)) {
        continue;
      }
      if (argument.pattern.form() == Form.ARROW
          && needsParameterTypes(argument.term, argument.pattern)) {
        callbacks.add(argument);
        for (GradualType domain : domainsOf(argument.pattern)) {
          feeding.addAll(domain.variables());
        }
      } else if (checker.data.wantsHint(argument.term)) {
        boolean waits = argument.term instanceof Term.Fun && argument.pattern.form() != Form.ARROW;
        (waits ? waiting : hinted).add(argument);
      } else {
        argument.check(Goal.NONE);
      }
    }
    // A function says least about itself, so it waits for what the others say.
    hinted.addAll(waiting);
    for (Argument argument : hinted) {
      // A hint is an upper bound, so it must not become the result type of a fun.
      boolean isOpen = argument.term instanceof Term.Fun && argument.pattern.has(Form.ARROW);
      argument.check(new Goal(hint(argument.pattern, given()), null, isOpen ? 1 : 0));
    }
  }

  private boolean needsParameterTypes(Term term, GradualType pattern) {
    if (term instanceof Term.Fun fun) {
      return pattern.form() == Form.ARROW
          && (fun.annotation() == null || needsParameterTypes(fun.body(), pattern.part(1)));
    }
    return pattern.form() == Form.ARROW && checker.data.wantsHint(term);
  }

  private static List<GradualType> domainsOf(GradualType function) {
    List<GradualType> domains = new ArrayList<>();
    for (GradualType rest = function; rest.form() == Form.ARROW; rest = rest.part(1)) {
      domains.add(rest.part(0));
    }
    return domains;
  }

  private Bounds given() {
    Bounds bounds = new Bounds(checker, symbol.variables());
    for (Argument argument : arguments) {
      if (argument.checked != null) {
        Node node = argument.checked.result();
        bounds.match(
            withoutEchoes(argument.pattern, node.type(), argument.domains),
            node.type(),
            Side.BELOW);
      }
    }
    bounds.finish();
    return bounds;
  }

  /** A parameter type that a function has only taken from the hint is no bound on the hint. */
  private GradualType withoutEchoes(GradualType pattern, GradualType met, List<GradualType> hints) {
    if (hints.isEmpty() || met.form() != Form.ARROW) {
      return pattern;
    }
    GradualType rest = withoutEchoes(pattern.part(1), met.part(1), hints.subList(1, hints.size()));
    return types.arrow(met.part(0) == hints.get(0) ? types.empty() : pattern.part(0), rest);
  }

  /** Null unless something is known of every variable in it. */
  private @Nullable GradualType hint(GradualType pattern, Bounds given) {
    Map<GradualType, GradualType> known = new HashMap<>();
    for (GradualType variable : pattern.variables()) {
      GradualType hint =
          symbol.variables().contains(variable)
              ? new Choice(checker, variable, given, wanted).hint()
              : variable;
      if (hint == null) {
        return null;
      }
      known.put(variable, hint);
    }
    return types.substitute(pattern, known);
  }

  private Map<GradualType, GradualType> iterate(Widening.Extent extent) {
    forced.clear();
    for (Argument callback : callbacks) {
      callback.checked = null;
      callback.domains = List.of();
    }
    Bounds given = given();
    List<Argument> order = new ArrayList<>();
    List<Argument> unfed = new ArrayList<>();
    for (Argument callback : callbacks) {
      (isFed(callback, given) ? order : unfed).add(callback);
    }
    order.addAll(unfed);
    Map<GradualType, GradualType> solution =
        solve(given, extent == Widening.Extent.SIGN ? null : extent);
    boolean hasChanged = true;
    for (int round = 1; hasChanged && round <= 2 * ROUNDS + 1; round++) {
      hasChanged = false;
      Map<GradualType, GradualType> before = solution;
      for (Argument callback : order) {
        if (checkAgain(callback, solution, given)) {
          hasChanged = true;
          given = given();
          Map<GradualType, GradualType> exact = solve(given, null);
          solution =
              extent == Widening.Extent.SIGN && feedsAlike(exact, solution)
                  ? exact
                  : solve(given, extent);
        }
      }
      if (hasChanged && round % ROUNDS == 0) {
        stopGrowth(before, solution, round > ROUNDS);
        solution = solve(given, extent);
      }
    }
    return solution;
  }

  private boolean feedsAlike(
      Map<GradualType, GradualType> one, Map<GradualType, GradualType> other) {
    return feeding.stream().allMatch(variable -> one.get(variable) == other.get(variable));
  }

  private boolean isFed(Argument callback, Bounds given) {
    for (GradualType domain : domainsOf(callback.pattern)) {
      for (GradualType variable : domain.variables()) {
        if (!new Choice(checker, variable, given, wanted).hasValues()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns false if the function has been checked for these parameter types already. */
  private boolean checkAgain(
      Argument callback, Map<GradualType, GradualType> solution, Bounds given) {
    List<GradualType> domains = new ArrayList<>();
    GradualType rest = callback.pattern;
    for (; rest.form() == Form.ARROW; rest = rest.part(1)) {
      domains.add(types.substitute(rest.part(0), solution));
    }
    boolean isSettled = callback.checked != null;
    for (int i = 0; isSettled && i < domains.size(); i++) {
      isSettled = isCovered(domains.get(i), callback.domains.get(i));
    }
    if (isSettled) {
      return false;
    }
    GradualType arrow = Objects.requireNonNullElse(hint(rest, given), types.any());
    for (int i = domains.size() - 1; i >= 0; i--) {
      arrow = types.arrow(domains.get(i), arrow);
    }
    callback.domains = domains;
    callback.check(new Goal(arrow, null, wanted.isFixed(rest) ? 0 : domains.size()));
    return true;
  }

  private boolean isCovered(GradualType now, GradualType before) {
    return now == before
        || (now.isStatic() == before.isStatic()
            && checker.relation.isFree(now, before)
            && checker.relation.isFree(before, now));
  }

  /** If a type went from T to F(T), what it is growing towards is {@code rec X . F(X)}. */
  private void stopGrowth(
      Map<GradualType, GradualType> before, Map<GradualType, GradualType> after, boolean givesUp) {
    for (GradualType variable : feeding) {
      GradualType earlier = before.get(variable);
      GradualType later = after.get(variable);
      if (earlier != null && later != null && earlier != later) {
        GradualType limit = types.newRec();
        limit.define(types.substitute(later, Map.of(earlier, limit)));
        forced.put(variable, givesUp || !limit.isContractive() ? types.unknown() : limit);
      }
    }
  }

  private Map<GradualType, GradualType> solve(Bounds given, Widening.@Nullable Extent extent) {
    Map<GradualType, GradualType> solution = new HashMap<>();
    for (GradualType variable : symbol.variables()) {
      Choice choice = new Choice(checker, variable, given, wanted);
      boolean feeds = feeding.contains(variable);
      GradualType type = forced.get(variable);
      if (type == null
          || (type != types.unknown()
              && !checker.relation.isFree(choice.best(0, null, feeds), type))) {
        type =
            symbol.castVariables().contains(variable)
                ? choice.widest()
                : choice.best(checker.variance.of(variable, result), feeds ? extent : null, feeds);
      }
      solution.put(variable, type);
    }
    return solution;
  }

  private boolean works(Map<GradualType, GradualType> solution) {
    for (Argument argument : arguments) {
      Attempt<Node> checked = argument.checked;
      if (!fits(argument, solution)
          || (checked != null && !checked.isClean() && callbacks.contains(argument))) {
        return false;
      }
    }
    GradualType expected = goal.type();
    return !isWhole
        || expected == null
        || goal.place() == null
        || symbol.type().has(Form.INTERSECTION)
        || checker.relation.canWork(types.substitute(result, solution), expected);
  }
}
