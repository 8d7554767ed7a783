package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** {@code set}: a chain acts exactly as one wrapper for each cast would. */
final class ExactCalculus implements Calculus {
  /**
   * Keeps the first and the last cast to each type. Checks run through a chain forwards or
   * backwards, so one in between always comes after its equal, and is never the first to fail.
   */
  @Override
  public List<Link> withoutRepeats(List<Link> links) {
    Map<CheckedType, Integer> last = new HashMap<>();
    for (int i = 0; i < links.size(); i++) {
      last.put(links.get(i).fit, i);
    }
    Set<CheckedType> seen = new HashSet<>();
    List<Link> kept = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      boolean isLast = Objects.requireNonNull(last.get(link.fit)) == i;
      if (seen.add(link.fit) || (isLast && !link.equals(kept.get(kept.size() - 1).withoutHeld()))) {
        kept.add(link);
      }
    }
    return kept;
  }

  /** The argument meets the newest cast first, and the result meets it last. */
  @Override
  public Call call(Chain chain, Object argument) {
    List<Link> inward = new ArrayList<>();
    List<Link> outward = new ArrayList<>();
    boolean uniform = true;
    Link lenient = null;
    for (Link link : chain.links) {
      Selection<CallRule.Types> rule = link.fit.callRule();
      CallRule.Types types = rule.select(argument);
      inward.add(link.deriveOpposite(types.argument(), Link.Use.CALL));
      outward.add(link.deriveResult(types));
      uniform &= rule.isUniform();
      lenient = lenient == null && !rule.isUniform() && link.fit.isLenient() ? link : lenient;
    }
    if (lenient != null) {
      chain.system.lastLenient = lenient;
    }
    Collections.reverse(inward);
    return new Call(chain.system.chain(inward), chain.system.chain(outward), uniform);
  }

  @Override
  public boolean hasPolarity() {
    return true;
  }
}
