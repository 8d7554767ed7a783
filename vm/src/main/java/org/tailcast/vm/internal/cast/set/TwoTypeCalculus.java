package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.value.Annotated;

/**
 * {@code set-ifl19}: a cast is a type and a domain, and casts compose by intersecting both.
 *
 * <p>The intersections are symbolic: a chain is the set of the types that went into it, and its
 * domain and results are worked out at the first call that needs them. A bare closure has the
 * paper's mark ★, and a cast function its mark □.
 */
final class TwoTypeCalculus implements Calculus {
  private final Map<CheckedType, SetType> domains = new HashMap<>();
  private final Map<List<CheckedType>, Optional<CheckedType>> results = new HashMap<>();

  @Override
  public List<Link> withoutRepeats(List<Link> links) {
    Set<CheckedType> seen = new HashSet<>();
    List<Link> kept = new ArrayList<>();
    for (Link link : links) {
      if (seen.add(link.fit)) {
        kept.add(link);
      }
    }
    return kept;
  }

  @Override
  public Call call(Chain chain, Object argument) {
    SetCasts system = chain.system;
    system.sets.beginQuery();
    SetType domain = system.sets.any();
    for (Link link : chain.links) {
      domain = system.sets.intersect(domain, domain(link.fit, system.sets));
    }
    Selection<CallRule.Types> rule = chain.meet.callRule();
    Optional<CheckedType> exact =
        rule.isUniform() ? Optional.empty() : resultByType(chain.meet, argument, system);
    Link newest = chain.links.get(chain.links.size() - 1);
    // A strict link comes first, and can say why it allows no call.
    Link oldest = chain.links.get(0);
    boolean isRefused = oldest.fit.isStrict && system.sets.isEmpty(domain(oldest.fit, system.sets));
    Link checker = isRefused ? oldest : newest;
    return new Call(
        system.chain(List.of(checker.deriveOpposite(system.fit(domain), Link.Use.CALL))),
        system.chain(List.of(newest.derive(exact.orElse(rule.select(argument).result())))),
        rule.isUniform());
  }

  /** The paper has no domain for a clause without an arrow; it is Any, unless it is strict. */
  private SetType domain(CheckedType fit, SetTypes sets) {
    return domains.computeIfAbsent(
        fit,
        unused ->
            sets.intersectAll(
                sets.arrows().overloads(fit.type).stream()
                    .map(
                        arrows ->
                            arrows.isEmpty() && !fit.isStrict
                                ? sets.any()
                                : sets.arrows().domain(arrows))
                    .toList()));
  }

  /** The paper's {@code τ ∘ type(v)} for a function, which is undefined outside the domain. */
  private Optional<CheckedType> resultByType(
      CheckedType function, Object argument, SetCasts system) {
    int annotation = Chain.annotationOf(argument);
    CheckedType own =
        argument instanceof CastFunction wrapped
            ? ((Chain) wrapped.cast()).meet
            : annotation == Annotated.NONE ? null : system.fit(annotation);
    if (own == null) {
      return Optional.empty();
    }
    SetTypes sets = system.sets;
    return results.computeIfAbsent(
        List.of(function, own),
        unused -> {
          SetType type = sets.intersect(own.type, sets.allFunctions());
          return !sets.isEmpty(type) && sets.isSubtype(type, sets.arrows().domain(function.type))
              ? Optional.of(system.fit(sets.arrows().result(function.type, type)))
              : Optional.empty();
        });
  }

  @Override
  public boolean hasPolarity() {
    return false;
  }
}
