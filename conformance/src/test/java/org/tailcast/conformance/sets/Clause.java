package org.tailcast.conformance.sets;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.conformance.sets.StaticType.Literal;

/** The values of one kind that are in every positive literal and in no negative one. */
public record Clause(Set<Literal> positives, Set<Literal> negatives) {
  private static final Clause EVERYTHING = new Clause(Set.of(), Set.of());

  /** The disjunctive normal form of the values of one kind in a type. */
  static Set<Clause> of(StaticType type, Kind kind) {
    return of(type, kind, true);
  }

  private static Set<Clause> of(StaticType type, Kind kind, boolean positive) {
    if (type instanceof StaticType.Alias alias) {
      return of(alias.unfold(), kind, positive);
    } else if (type instanceof StaticType.Not not) {
      return of(not.operand(), kind, !positive);
    } else if (type instanceof StaticType.Union union) {
      return positive ? some(union.members(), kind, true) : all(union.members(), kind, false);
    } else if (type instanceof StaticType.Intersection meet) {
      return positive ? all(meet.members(), kind, true) : some(meet.members(), kind, false);
    }
    Literal literal = (Literal) type;
    if (literal.kind() != kind || literal instanceof StaticType.All) {
      return (literal.kind() == kind) == positive ? Set.of(EVERYTHING) : Set.of();
    }
    return Set.of(
        positive ? new Clause(Set.of(literal), Set.of()) : new Clause(Set.of(), Set.of(literal)));
  }

  private static Set<Clause> some(Collection<StaticType> types, Kind kind, boolean positive) {
    Set<Clause> clauses = new LinkedHashSet<>();
    types.forEach(type -> clauses.addAll(of(type, kind, positive)));
    return clauses;
  }

  private static Set<Clause> all(Collection<StaticType> types, Kind kind, boolean positive) {
    Set<Clause> clauses = Set.of(EVERYTHING);
    for (StaticType type : types) {
      Set<Clause> longer = new LinkedHashSet<>();
      for (Clause next : of(type, kind, positive)) {
        clauses.forEach(clause -> longer.add(clause.and(next)));
      }
      longer.removeIf(clause -> !Collections.disjoint(clause.positives, clause.negatives));
      clauses = longer;
    }
    return clauses;
  }

  private Clause and(Clause other) {
    return new Clause(both(positives, other.positives), both(negatives, other.negatives));
  }

  private static Set<Literal> both(Set<Literal> some, Set<Literal> others) {
    Set<Literal> literals = new LinkedHashSet<>(some);
    literals.addAll(others);
    return literals;
  }

  public <T extends Literal> List<T> positives(Class<T> form) {
    return positives.stream().map(form::cast).toList();
  }

  public <T extends Literal> List<T> negatives(Class<T> form) {
    return negatives.stream().map(form::cast).toList();
  }
}
