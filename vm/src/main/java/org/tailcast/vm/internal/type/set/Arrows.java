package org.tailcast.vm.internal.type.set;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The functions of a type: whether there are any, their domain, and their results. */
public final class Arrows {
  private final SetTypes types;

  Arrows(SetTypes types) {
    this.types = types;
  }

  boolean hasFunction(SetType type) {
    if (type.diagram(Constructor.ARROW).isLeaf()) {
      return type.diagram(Constructor.ARROW) == Diagram.ALL;
    }
    for (Clause clause : types.clauses(type.diagram(Constructor.ARROW))) {
      if (!isEmpty(clause)) {
        return true;
      }
    }
    return false;
  }

  /** The clauses that are not empty. */
  public List<Clause> clauses(SetType type) {
    List<Clause> clauses = new ArrayList<>(types.clauses(type.diagram(Constructor.ARROW)));
    clauses.removeIf(this::isEmpty);
    return clauses;
  }

  /** A clause is empty iff its arrows together imply one of the negated ones. */
  private boolean isEmpty(Clause clause) {
    if (clause.negatives().isEmpty()) {
      return false;
    }
    SetType domain = domain(clause.positives());
    for (Literal negated : clause.negatives()) {
      if (types.isSubtype(negated.left(), domain)
          && excludes(negated.left(), types.negate(negated.right()), clause.positives(), 0)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the arrows from {@code next} on let no argument give any of these results. */
  private boolean excludes(SetType arguments, SetType results, List<Literal> arrows, int next) {
    types.budget.spend(1);
    if (types.isEmpty(arguments) || types.isEmpty(results)) {
      return true;
    }
    if (next == arrows.size()) {
      return false;
    }
    Literal arrow = arrows.get(next);
    return excludes(
            types.intersect(arguments, arrow.left()),
            types.intersect(results, arrow.right()),
            arrows,
            next + 1)
        && excludes(types.subtract(arguments, arrow.left()), results, arrows, next + 1);
  }

  /**
   * What a caller can rely on: for each clause that is not empty, its arrows that have a domain,
   * without the clauses that another one includes.
   */
  public List<List<Literal>> overloads(SetType type) {
    List<List<Literal>> kept = new ArrayList<>();
    for (Clause clause : clauses(type)) {
      List<Literal> arrows = new ArrayList<>(clause.positives());
      arrows.removeIf(arrow -> types.isEmpty(arrow.left()));
      if (kept.stream().noneMatch(other -> implies(arrows, other))) {
        kept.removeIf(other -> implies(other, arrows));
        kept.add(arrows);
      }
    }
    return kept;
  }

  private boolean implies(List<Literal> arrows, List<Literal> others) {
    return others.stream().allMatch(other -> isEmpty(new Clause(arrows, List.of(other))));
  }

  /** What an intersection of arrows accepts. */
  public SetType domain(List<Literal> arrows) {
    return types.unionAll(arrows.stream().map(Literal::left).toList());
  }

  /** What every function of the type accepts. */
  public SetType domain(SetType type) {
    return types.intersectAll(overloads(type).stream().map(this::domain).toList());
  }

  /** {@code type ∘ arguments}: what a call can give, for the arguments within the domain. */
  public SetType result(SetType type, SetType arguments) {
    List<SetType> results = new ArrayList<>();
    for (List<Literal> arrows : overloads(type)) {
      for (Region region : regions(arguments, arrows.stream().map(Literal::left).toList())) {
        results.add(
            types.intersectAll(region.inside().stream().map(i -> arrows.get(i).right()).toList()));
      }
    }
    return types.unionAll(results);
  }

  /** The arguments that are inside just the domains at these indices. */
  public record Region(SetType arguments, List<Integer> inside) {}

  /** Splits arguments by which of the domains hold them. Those that none holds are left out. */
  public List<Region> regions(SetType arguments, List<SetType> domains) {
    List<Region> regions = new ArrayList<>();
    split(arguments, domains, 0, new ArrayDeque<>(), regions);
    return regions;
  }

  private void split(
      SetType arguments,
      List<SetType> domains,
      int next,
      Deque<Integer> inside,
      List<Region> regions) {
    types.budget.spend(1);
    if (types.isEmpty(arguments)) {
      return;
    }
    if (next == domains.size()) {
      if (!inside.isEmpty()) {
        regions.add(new Region(arguments, List.copyOf(inside)));
      }
      return;
    }
    SetType shared = types.intersect(arguments, domains.get(next));
    inside.addLast(next);
    split(shared, domains, next + 1, inside, regions);
    inside.removeLast();
    SetType rest = types.isEmpty(shared) ? arguments : types.subtract(arguments, domains.get(next));
    split(rest, domains, next + 1, inside, regions);
  }
}
