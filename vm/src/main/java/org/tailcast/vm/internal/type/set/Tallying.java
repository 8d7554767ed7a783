package org.tailcast.vm.internal.type.set;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tailcast.vm.internal.type.set.Alternatives.Alternative;
import org.tailcast.vm.internal.type.set.Alternatives.Bounds;

/**
 * Finds the substitutions that make some types empty (Castagna, Nguyen, Xu and Abate, 2015). A
 * constraint {@code s <= t} is the type {@code s \ t}.
 */
public final class Tallying {
  private final SetTypes types;
  private final List<TypeVariable> flexible;
  private final Alternatives alternatives;
  private final Normaliser normaliser;

  /** Of two flexible variables that meet, the earlier is solved in terms of the later. */
  public Tallying(SetTypes types, List<TypeVariable> flexible) {
    this.types = types;
    this.flexible = List.copyOf(flexible);
    alternatives = new Alternatives(types, flexible);
    normaliser = new Normaliser(types, this.flexible, alternatives);
  }

  /**
   * Each solution has a type for every flexible variable. In those types, a flexible variable
   * stands for a choice that is still free: any type will do for it.
   */
  public List<Map<TypeVariable, SetType>> solve(List<SetType> toBeEmpty) {
    List<Alternative> merged = normaliser.all(toBeEmpty, normaliser::normalise);
    return saturate(merged, new HashSet<>()).stream().map(this::solve).toList();
  }

  /** Adds what it takes for each lower bound to be below its upper one. */
  private List<Alternative> saturate(List<Alternative> merged, Set<SetType> seen) {
    List<Alternative> saturated = Alternatives.NEVER;
    for (Alternative alternative : merged) {
      saturated = alternatives.or(saturated, () -> saturate(alternative, seen));
    }
    return saturated;
  }

  private List<Alternative> saturate(Alternative alternative, Set<SetType> seen) {
    for (Bounds bounds : alternative.bounds().values()) {
      SetType excess = types.subtract(bounds.lower(), bounds.upper());
      if (!types.isEmpty(excess) && seen.add(excess)) {
        List<Alternative> saturated =
            saturate(
                alternatives.and(List.of(alternative), () -> normaliser.normalise(excess)), seen);
        seen.remove(excess);
        return saturated;
      }
    }
    return List.of(alternative);
  }

  /** The equations {@code a = lower | fresh & upper}, solved in order. */
  private Map<TypeVariable, SetType> solve(Alternative alternative) {
    Map<TypeVariable, SetType> solution = new LinkedHashMap<>();
    Map<TypeVariable, SetType> renaming = new HashMap<>();
    flexible.forEach(variable -> solution.put(variable, types.variable(variable)));
    for (var entry : alternative.bounds().entrySet()) {
      TypeVariable variable = flexible.get(entry.getKey());
      TypeVariable fresh = types.newVariable();
      renaming.put(fresh, types.variable(variable));
      solution.put(variable, between(entry.getValue(), types.variable(fresh)));
    }
    Variables variables = types.variables();
    for (int place : alternative.bounds().keySet()) {
      TypeVariable variable = flexible.get(place);
      SetType tied = variables.tie(variable, Objects.requireNonNull(solution.get(variable)));
      solution.put(variable, tied);
      solution.replaceAll((other, type) -> variables.substitute(type, Map.of(variable, tied)));
    }
    solution.replaceAll((variable, type) -> variables.substitute(type, renaming));
    return solution;
  }

  /** Saturation has put the lower bound below the upper, so it need not be cut to it. */
  private SetType between(Bounds bounds, SetType choice) {
    return types.isSubtype(bounds.upper(), bounds.lower())
        ? bounds.lower()
        : types.union(bounds.lower(), types.intersect(choice, bounds.upper()));
  }
}
