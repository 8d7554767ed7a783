package org.tailcast.vm.internal.type.set;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables of a static type, and what can be put in their place. */
public final class Variables {
  private final SetTypes types;

  Variables(SetTypes types) {
    this.types = types;
  }

  /** Those at any depth. */
  public Set<TypeVariable> of(SetType type) {
    if (type.variables != null) {
      return type.variables;
    }
    Set<TypeVariable> found = new HashSet<>();
    List<SetType> reached = new ArrayList<>(List.of(type));
    Set<SetType> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      SetType next = reached.get(i);
      types.spend(1);
      if (next.variables != null) {
        found.addAll(next.variables);
        continue;
      }
      if (next.split != null) {
        found.add(next.split.variable());
      }
      next.parts().stream().filter(seen::add).forEach(reached::add);
    }
    Set<TypeVariable> variables = Set.copyOf(found);
    for (SetType each : found.isEmpty() ? reached : List.of(type)) {
      each.variables = variables;
    }
    return variables;
  }

  /** Replaces them all at once. */
  public SetType substitute(SetType type, Map<TypeVariable, SetType> replacements) {
    return new Substitution(types, replacements).apply(type);
  }

  /** The solution of {@code variable = type}. The variable must be inside constructors only. */
  SetType tie(TypeVariable variable, SetType type) {
    return new Substitution(types, Map.of(variable, type)).applyTo(variable);
  }

  /** Whether the variable occurs outside any constructor. */
  boolean isAtTop(TypeVariable variable, SetType type) {
    return given(type, variable, true) != type;
  }

  /** Like {@link SetType#given}, for a variable of any age. */
  SetType given(SetType type, TypeVariable variable, boolean isInside) {
    SetType.Split split = type.split;
    if (split == null || split.variable().id >= variable.id) {
      return type.given(variable, isInside);
    }
    types.spend(1);
    return types.split(
        split.variable(),
        given(split.inside(), variable, isInside),
        given(split.outside(), variable, isInside));
  }
}
