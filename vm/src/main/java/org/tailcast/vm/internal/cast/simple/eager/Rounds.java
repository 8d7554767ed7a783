package org.tailcast.vm.internal.cast.simple.eager;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * Shortens a list of eager coercions.
 *
 * <p>A stretch of the list is cut into <i>rounds</i>, each the shortest piece that has all of the
 * stretch's coercions. What lies between two cuts at one type can go, if there are enough rounds on
 * either side: the early ones hold every first failure, and the late ones have the last word on
 * each label. Enough is one more than the depth of the deepest type. This rule is tested, not
 * proved.
 */
final class Rounds {
  private final @Nullable Agreement agreement;
  private int margin = 1;

  /** With an {@code agreement}, as under D, stretches that contradict themselves are kept whole. */
  Rounds(@Nullable Agreement agreement) {
    this.agreement = agreement;
  }

  /** Widens the margin, if one of these types is the deepest so far. */
  void allowFor(List<Type> types) {
    Map<Type, Integer> depths = new HashMap<>();
    for (Type type : types) {
      margin = Math.max(margin, 1 + depth(type, depths));
    }
  }

  /** A recursive type counts as deep as one unfolding. */
  private static int depth(Type type, Map<Type, Integer> depths) {
    Integer known = depths.putIfAbsent(type, 0);
    if (known != null) {
      return known;
    }
    int depth = 0;
    for (Type part : type.parts()) {
      depth = Math.max(depth, 1 + depth(part, depths));
    }
    depths.put(type, depth);
    return depth;
  }

  List<Steps.Step> shorten(List<Steps.Step> stretch) {
    if (stretch.size() <= 2 * margin) {
      return stretch;
    }
    Set<EagerCoercion> all = new HashSet<>();
    stretch.forEach(step -> all.add(step.coercion()));
    List<Integer> cuts = cuts(stretch, all.size());
    int rounds = cuts.size() - 1;
    Map<Type, Integer> lastCutAt = new HashMap<>();
    if (rounds > 2 * margin && mayShorten(stretch, all)) {
      for (int cut = margin; cut <= rounds - margin; cut++) {
        lastCutAt.put(typeAt(stretch, cuts.get(cut)), cut);
      }
    }
    List<Steps.Step> kept = new ArrayList<>();
    int cut = 0;
    while (cut < rounds) {
      if (cut >= margin) {
        cut = Math.max(cut, lastCutAt.getOrDefault(typeAt(stretch, cuts.get(cut)), cut));
      }
      // Without its last step a round has fewer coercions, so it may have rounds of its own.
      int last = cuts.get(cut + 1) - 1;
      kept.addAll(shorten(stretch.subList(cuts.get(cut), last)));
      kept.add(stretch.get(last));
      cut++;
    }
    kept.addAll(shorten(stretch.subList(cuts.get(rounds), stretch.size())));
    return kept;
  }

  /** Where each round starts, and where the last one ends. */
  private static List<Integer> cuts(List<Steps.Step> stretch, int distinct) {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    Set<EagerCoercion> seen = new HashSet<>();
    for (int i = 0; i < stretch.size(); i++) {
      if (seen.add(stretch.get(i).coercion()) && seen.size() == distinct) {
        cuts.add(i + 1);
        seen.clear();
      }
    }
    return cuts;
  }

  private static Type typeAt(List<Steps.Step> stretch, int position) {
    return stretch.get(position).coercion().slots.source();
  }

  /**
   * Beneath a domain each waiting failure erases the one before. So where the results of wrappers
   * contradict each other, the label can depend on whether the number of rounds is odd or even.
   */
  private boolean mayShorten(List<Steps.Step> stretch, Set<EagerCoercion> all) {
    return agreement == null
        || stretch.stream().noneMatch(Steps.Step::isResultOfWrapper)
        || agreement.holdsAmong(all);
  }
}
