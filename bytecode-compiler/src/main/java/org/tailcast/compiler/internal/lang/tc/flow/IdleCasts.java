package org.tailcast.compiler.internal.lang.tc.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Literal;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * The casts of a whole program whose wrappers would never blame, or that never fail at all.
 *
 * <p>The first cast to reach a closure enforces the closure's own type under its label, so a cast
 * is idle only if those types hold too, for every closure that passes through it. A cell, or a
 * closure of polymorphic code, has no such type, and a later cast would take the place of the
 * first. So the casts that those pass are idle all together, or not at all.
 */
public final class IdleCasts {
  /** The analysis is given up past this, as a program is right without it. */
  private static final int STEPS = 3_000_000;

  /** How much of a cast can be left out. */
  public enum Verdict {
    NEEDED,
    /** A value may not have the shape of the type, but one that has it needs no wrapper. */
    ONLY_TESTS,
    NEVER_FAILS
  }

  private final GradualTypes types;
  private final SetTypes sets;
  private final IdentityHashMap<Node.Cast, Verdict> verdicts = new IdentityHashMap<>();
  private final IdentityHashMap<Node.Is, Boolean> outcomes = new IdentityHashMap<>();
  private final Map<List<Object>, Boolean> known = new HashMap<>();
  private final List<List<Object>> assumed = new ArrayList<>();

  /** Knows of no idle cast until it has {@linkplain #analyse analysed} a program. */
  public IdleCasts(GradualTypes types) {
    this.types = types;
    sets = types.sets();
  }

  public Verdict of(Node.Cast cast) {
    return verdicts.getOrDefault(cast, Verdict.NEEDED);
  }

  /** Null unless the test always comes out the same way. */
  public @Nullable Boolean outcome(Node.Is test) {
    return outcomes.get(test);
  }

  /** Nothing outside the program may give it values or call its functions. */
  public void analyse(List<Node.Binding> program) {
    sets.beginQuery();
    if (sets.within(STEPS, () -> judgeAll(new ValueFlow(types, program))) == null) {
      verdicts.clear();
      outcomes.clear();
    }
  }

  private boolean judgeAll(ValueFlow flow) {
    if (flow.hasUncallable) {
      return false;
    }
    flow.casts.forEach((cast, values) -> verdicts.put(cast, judge(cast, values, true)));
    Set<Flow> seen = new HashSet<>();
    if (flow.casts.entrySet().stream()
        .anyMatch(
            entry -> stillWraps(entry.getKey()) && reachesUnprotected(entry.getValue(), seen))) {
      flow.casts.forEach((cast, values) -> verdicts.put(cast, judge(cast, values, false)));
    }
    flow.tests.forEach(this::decide);
    return true;
  }

  private void decide(Node.Is test, Flow values) {
    SetType tested = erased(test.tested());
    if (!mayMeet(values, tested)) {
      outcomes.put(test, false);
    } else if (!values.sources().isEmpty()
        && values.sources().stream().allMatch(source -> sets.isSubtype(source.shape(), tested))) {
      outcomes.put(test, true);
    }
  }

  private boolean stillWraps(Node.Cast cast) {
    return of(cast) == Verdict.NEEDED && sets.contents().isHigherOrder(erased(cast.type()));
  }

  private SetType erased(GradualType type) {
    return types.erased(types.withoutVariables(type));
  }

  private static boolean reachesUnprotected(Flow flow, Set<Flow> seen) {
    return seen.add(flow)
        && flow.sources().stream()
            .anyMatch(
                source ->
                    isUnprotected(source)
                        || (source instanceof Source.Site site
                            && site.parts().stream()
                                .anyMatch(part -> reachesUnprotected(part, seen))));
  }

  private static boolean isUnprotected(Source source) {
    return source instanceof Source.Boxes
        || (source instanceof Source.Closures closure && closure.annotation == null);
  }

  private Verdict judge(Node.Cast cast, Flow values, boolean allowsUnprotected) {
    if (cast.isRecheck()) {
      // The analysis believes the types, and this is where they may be wrong.
      return Verdict.NEEDED;
    }
    GradualType source = cast.value().type();
    boolean allows =
        allowsUnprotected
            && !forgets(source)
            && !cast.type().reaches(part -> isUsed(part) && forgets(part));
    SetType target = erased(cast.type());
    boolean guards =
        allows && source.form() != Form.UNKNOWN && reachesUnprotected(values, new HashSet<>());
    if (guards && !holds(values, erased(source), false, true)) {
      return Verdict.NEEDED;
    }
    if (holds(values, target, true, allows)) {
      return Verdict.NEVER_FAILS;
    }
    return holds(values, target, false, allows) ? Verdict.ONLY_TESTS : Verdict.NEEDED;
  }

  private static boolean isUsed(GradualType type) {
    return type.form() == Form.ARROW || type.form().isCell();
  }

  /** Whether typed code can hold a cell at this type without knowing what may be written to it. */
  private boolean forgets(GradualType type) {
    return type.reaches(
        part ->
            switch (part.form()) {
              case BASIC -> sets.contents().isHigherOrder(types.erased(part));
              case RECORD -> part.signature().isOpen();
              case NEGATION, VARIABLE -> true;
              case UNION ->
                  part.parts().contains(types.unknown())
                      && (part.has(Form.REF) || part.has(Form.ARRAY) || part.has(Form.ARROW));
              default -> false;
            });
  }

  /**
   * Whether no wrapper that a cast puts on these values would ever blame, and, if they {@code
   * mustFit}, whether they all have the shape of the type. A cycle is assumed to hold.
   */
  private boolean holds(Flow values, SetType type, boolean mustFit, boolean allowsUnprotected) {
    List<Object> key = List.of(values, type, mustFit, allowsUnprotected);
    Boolean answer = known.putIfAbsent(key, true);
    if (answer != null) {
      return answer;
    }
    sets.spend(1 + values.sources().size());
    int mark = assumed.size();
    assumed.add(key);
    for (Source source : values.sources()) {
      if (!holds(source, type, mustFit, allowsUnprotected)) {
        List<List<Object>> mistaken = assumed.subList(mark, assumed.size());
        mistaken.forEach(known::remove);
        mistaken.clear();
        known.put(key, false);
        return false;
      }
    }
    return true;
  }

  private boolean holds(Source source, SetType type, boolean mustFit, boolean allows) {
    if (source instanceof Source.Constants) {
      return !mustFit || sets.isSubtype(source.shape(), type);
    } else if (!sets.overlap(source.shape(), type)) {
      return !mustFit;
    } else if (source instanceof Source.Pairs pairs) {
      return cases(
          sets.products().rectangles(type),
          mustFit,
          pair -> mayMeet(pairs.first, pair.first()) && mayMeet(pairs.second, pair.second()),
          (pair, fits) ->
              holds(pairs.first, pair.first(), fits, allows)
                  && holds(pairs.second, pair.second(), fits, allows));
    } else if (source instanceof Source.Rows rows) {
      return cases(
          sets.records().boxes(type),
          mustFit,
          box -> mayMeet(rows, box),
          (box, fits) -> holds(rows, box, fits, allows));
    } else if (!allows && isUnprotected(source)) {
      return false;
    } else if (source instanceof Source.Boxes cell) {
      List<SetType> views = new ArrayList<>(List.of(sets.any()));
      sets.cells().clauses(type, cell.kind).forEach(clause -> views.addAll(clause.lefts()));
      return views.stream().allMatch(view -> holds(cell.content, view, true, true));
    }
    Source.Closures closure = (Source.Closures) source;
    return holdsOfCalls(closure, type, allows) && keepsItsOwnType(closure, allows);
  }

  /** Every case that a value may fit takes part in wrapping it, and one must be sure to hold it. */
  private static <T> boolean cases(
      List<T> cases, boolean mustFit, Predicate<T> mayMeet, BiPredicate<T, Boolean> holds) {
    List<T> possible = cases.stream().filter(mayMeet).toList();
    return possible.stream().allMatch(each -> holds.test(each, false))
        && (!mustFit || possible.stream().anyMatch(each -> holds.test(each, true)));
  }

  private static boolean mayMeet(Flow values, SetType type) {
    return values.sources().isEmpty()
        || values.sources().stream().anyMatch(source -> !source.shape().plainlyMisses(type));
  }

  private boolean mayMeet(Source.Rows rows, Box box) {
    return rows.isPartial
        || rows.fields.entrySet().stream()
            .allMatch(
                field ->
                    mayMeet(field.getValue(), sets.records().field(box, field.getKey()).type()));
  }

  private boolean holds(Source.Rows rows, Box box, boolean mustFit, boolean allows) {
    for (int i = 0; mustFit && i < box.labels().size(); i++) {
      if (!box.fields().get(i).mayBeAbsent()
          && (rows.isPartial || !rows.fields.containsKey(box.labels().get(i)))) {
        return false;
      }
    }
    return (!mustFit || box.rest() != Box.Rest.MORE)
        && rows.fields.entrySet().stream()
            .allMatch(
                field ->
                    holds(
                        field.getValue(),
                        sets.records().field(box, field.getKey()).type(),
                        mustFit,
                        allows));
  }

  /** A union or an overload is judged call by call, which the analysis does not follow. */
  private boolean holdsOfCalls(Source.Closures closure, SetType type, boolean allows) {
    List<List<Literal>> clauses = sets.arrows().overloads(type);
    if (clauses.size() != 1 || clauses.get(0).size() > 1) {
      return false;
    }
    Literal arrow = clauses.get(0).isEmpty() ? null : clauses.get(0).get(0);
    return holds(closure.parameter, arrow == null ? sets.any() : arrow.left(), true, allows)
        && holds(closure.result, arrow == null ? sets.any() : arrow.right(), true, allows);
  }

  /** The checker has seen to the shape of its results. */
  private boolean keepsItsOwnType(Source.Closures closure, boolean allowsUnprotected) {
    GradualType annotation = closure.annotation;
    if (annotation == null) {
      return true;
    }
    boolean allows = allowsUnprotected && !forgets(annotation);
    for (List<Literal> arrows : sets.arrows().overloads(types.erased(annotation))) {
      if (sets.contents().areIndistinct(arrows.stream().map(Literal::left).toList())
          || !holds(
              closure.parameter,
              arrows.isEmpty() ? sets.any() : sets.arrows().domain(arrows),
              true,
              allows)
          || !arrows.stream()
              .allMatch(arrow -> holds(closure.result, arrow.right(), false, allows))) {
        return false;
      }
    }
    return true;
  }
}
