package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Tallying;
import org.tailcast.vm.internal.type.set.TypeVariable;
import org.tailcast.vm.internal.type.set.Variables;

/** Instantiates type variables by tallying, for written types that may hold {@code ?}. */
public final class Instances {
  /** That one type is to be usable at another. */
  public record Constraint(GradualType subtype, GradualType supertype) {}

  /** A cleaned solution, in which only the variables that stand for {@code ?} are left. */
  private record Candidate(
      Map<TypeVariable, SetType> solution, Set<TypeVariable> unknown, SetType result, long empty) {}

  private static final int STEPS = 1_000_000;
  private static final int MOST_INSTANCES = 8;

  private final GradualTypes types;
  private final SetTypes sets;
  private final Variables variables;

  /** By age, so that those made of a {@code ?} come last. */
  private final SortedMap<TypeVariable, GradualType> names = new TreeMap<>();

  private final List<TypeVariable> madeOfUnknown = new ArrayList<>();

  private Instances(GradualTypes types) {
    this.types = types;
    sets = types.sets();
    variables = sets.variables();
  }

  /**
   * A few instances that satisfy the constraints, the best for {@code result} first. Each gives
   * every flexible variable a type that mentions none of them; all other variables are rigid. The
   * list is empty if there is none, or if the search takes too long.
   */
  public static List<Map<GradualType, GradualType>> find(
      GradualTypes types,
      Set<GradualType> flexible,
      List<Constraint> constraints,
      GradualType result) {
    List<Map<GradualType, GradualType>> found =
        types.sets().within(STEPS, () -> new Instances(types).find(flexible, constraints, result));
    return found != null ? found : List.of();
  }

  private List<Map<GradualType, GradualType>> find(
      Set<GradualType> flexible, List<Constraint> constraints, GradualType result) {
    flexible.forEach(variable -> names.put(meaning(variable), variable));
    List<SetType> toBeEmpty = new ArrayList<>();
    for (Constraint constraint : constraints) {
      SetType subtype = types.upper(materialise(constraint.subtype(), new HashMap<>()));
      SetType supertype = types.upper(materialise(constraint.supertype(), new HashMap<>()));
      toBeEmpty.add(sets.subtract(subtype, supertype));
    }
    List<Candidate> ranked = new ArrayList<>();
    for (var solution : new Tallying(sets, List.copyOf(names.keySet())).solve(toBeEmpty)) {
      insert(clean(solution, types.erased(result)), ranked);
    }
    ranked.sort(Comparator.comparingLong(Candidate::empty));
    return ranked.stream()
        .limit(MOST_INSTANCES)
        .map(candidate -> write(candidate, flexible))
        .distinct()
        .toList();
  }

  private TypeVariable meaning(GradualType variable) {
    return Objects.requireNonNull(types.upper(variable).variable());
  }

  /** Puts a new variable for each {@code ?}. */
  private GradualType materialise(GradualType type, Map<GradualType, GradualType> binders) {
    sets.spend(10);
    if (type.isStatic() || binders.containsKey(type)) {
      return binders.getOrDefault(type, type);
    }
    if (type.form == GradualType.Form.UNKNOWN) {
      GradualType variable = types.newVariable("?");
      names.put(meaning(variable), variable);
      madeOfUnknown.add(meaning(variable));
      return variable;
    }
    if (!type.isBinder()) {
      return types.withParts(
          type, type.parts().stream().map(part -> materialise(part, binders)).toList());
    }
    GradualType copy = types.newRec();
    binders.put(type, copy);
    copy.define(materialise(type.part(0), binders));
    binders.remove(type);
    return copy;
  }

  /** Makes each free choice, other than those that a {@code ?} depends on. */
  private Candidate clean(Map<TypeVariable, SetType> general, SetType wanted) {
    long empty = general.values().stream().filter(sets::isEmpty).count();
    Set<TypeVariable> unknown = new HashSet<>();
    for (TypeVariable variable : madeOfUnknown) {
      unknown.addAll(variables.of(Objects.requireNonNull(general.get(variable))));
    }
    unknown.retainAll(names.keySet());
    Map<TypeVariable, SetType> choices = new HashMap<>();
    SetType result = variables.substitute(wanted, general);
    for (var entry : general.entrySet()) {
      if (!unknown.contains(entry.getKey())) {
        choices.put(entry.getKey(), choose(entry.getKey(), entry.getValue(), result));
        result = variables.substitute(result, choices);
      }
    }
    Map<TypeVariable, SetType> solution = new HashMap<>(general);
    solution.replaceAll((variable, type) -> variables.substitute(type, choices));
    return new Candidate(solution, unknown, result, empty);
  }

  /** What makes the result least. Where neither end does, the variable's lower bound if any. */
  private SetType choose(TypeVariable free, SetType solved, SetType result) {
    boolean isCovariant = sets.isSubtype(with(result, free, sets.empty()), result);
    boolean isContravariant = sets.isSubtype(with(result, free, sets.any()), result);
    boolean takesLeast =
        isCovariant == isContravariant
            ? !sets.isEmpty(with(solved, free, sets.empty()))
            : isCovariant;
    return takesLeast ? sets.empty() : sets.any();
  }

  private SetType with(SetType type, TypeVariable variable, SetType replacement) {
    return variables.substitute(type, Map.of(variable, replacement));
  }

  /** Before the first whose result is greater. */
  private void insert(Candidate candidate, List<Candidate> ranked) {
    int place = 0;
    while (place < ranked.size()
        && (sets.isSubtype(ranked.get(place).result(), candidate.result())
            || !sets.isSubtype(candidate.result(), ranked.get(place).result()))) {
      place++;
    }
    ranked.add(place, candidate);
  }

  private Map<GradualType, GradualType> write(Candidate candidate, Set<GradualType> flexible) {
    Map<GradualType, GradualType> unknown = new HashMap<>();
    candidate.unknown().forEach(variable -> unknown.put(names.get(variable), types.unknown()));
    Map<GradualType, GradualType> instance = new LinkedHashMap<>();
    for (GradualType variable : flexible) {
      GradualType written =
          write(Objects.requireNonNull(candidate.solution().get(meaning(variable))));
      instance.put(
          variable,
          unknown.isEmpty() ? written : types.simplify(types.substitute(written, unknown)));
    }
    return instance;
  }

  /** Substitution loses the names of aliases, and that of lists is worth finding again. */
  private GradualType write(SetType type) {
    GradualType written = types.reify(type);
    if (written.has(GradualType.Form.REC)) {
      GradualType list = types.list(types.reify(sets.products().first(type)));
      return sets.areEquivalent(type, types.upper(list)) ? list : written;
    }
    return written;
  }
}
