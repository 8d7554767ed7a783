package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tailcast.vm.internal.type.set.Arrows;
import org.tailcast.vm.internal.type.set.Literal;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;

/**
 * What a wrapper checks at a call. A clause of its type is <i>live</i> if the argument fits its
 * domain. The argument is cast to the live domains, and the result to what their arrows give for an
 * argument of that shape. A strict type takes only the arguments that every clause does.
 */
final class CallRule {
  /** The {@code clash} is empty, or the arrows that all hold and have no result in common. */
  record Types(CheckedType argument, CheckedType result, List<Literal> clash) {}

  /** Arguments for which the same arrows of one clause hold. */
  private record Case(
      SetType arguments, SetType clauseDomain, SetType result, List<Literal> arrows) {}

  private CallRule() {}

  static Selection<Types> of(SetCasts system, CheckedType function) {
    SetType type = function.type;
    SetTypes sets = system.sets;
    sets.beginQuery();
    List<Case> cases = new ArrayList<>();
    for (List<Literal> arrows : sets.arrows().overloads(type)) {
      if (arrows.isEmpty()) {
        cases.add(new Case(sets.any(), sets.any(), sets.any(), List.of()));
      }
      SetType domain = sets.arrows().domain(arrows);
      List<SetType> domains = arrows.stream().map(Literal::left).toList();
      for (Arrows.Region region : sets.arrows().regions(sets.any(), domains)) {
        List<Literal> holding = region.inside().stream().map(arrows::get).toList();
        List<SetType> results = holding.stream().map(Literal::right).toList();
        cases.add(new Case(region.arguments(), domain, sets.intersectAll(results), holding));
      }
    }
    CheckedType common = function.isStrict ? system.fit(sets.arrows().domain(type)) : null;
    return new Selection<>(
        cases.stream().map(each -> system.fit(each.arguments())).toList(),
        fitting -> {
          Types types = types(system, cases, fitting);
          return common == null ? types : new Types(common, types.result(), types.clash());
        });
  }

  private static Types types(SetCasts system, List<Case> cases, BitSet fitting) {
    SetTypes sets = system.sets;
    sets.beginQuery();
    // With no clause live the call is blamed, and the message should name every domain.
    List<Case> live = fitting.isEmpty() ? cases : fitting.stream().mapToObj(cases::get).toList();
    SetType result = sets.unionAll(live.stream().map(Case::result).toList());
    List<Literal> holding =
        live.stream().flatMap(each -> each.arrows().stream()).distinct().toList();
    boolean isClash =
        sets.isEmpty(result) && holding.stream().noneMatch(arrow -> sets.isEmpty(arrow.right()));
    return new Types(
        system.fit(sets.unionAll(live.stream().map(Case::clauseDomain).distinct().toList())),
        system.fit(result),
        isClash ? holding : List.of());
  }
}
