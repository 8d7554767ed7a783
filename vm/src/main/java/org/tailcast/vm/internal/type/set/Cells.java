package org.tailcast.vm.internal.type.set;

import java.util.ArrayList;
import java.util.List;

/**
 * The refs or the arrays of a type. They are invariant, and no two cell types are disjoint, since
 * casts can give one cell both views.
 */
public final class Cells {
  private final SetTypes types;

  Cells(SetTypes types) {
    this.types = types;
  }

  /** The clauses that are not empty. */
  public List<Clause> clauses(SetType type, Constructor kind) {
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : types.clauses(type.diagram(kind))) {
      if (!isEmpty(clause)) {
        clauses.add(clause);
      }
    }
    return clauses;
  }

  private boolean isEmpty(Clause clause) {
    for (Literal positive : clause.positives()) {
      for (Literal negative : clause.negatives()) {
        if (types.areEquivalent(positive.left(), negative.left())) {
          return true;
        }
      }
    }
    return false;
  }

  /** What reading some cell of the type can give. */
  public SetType read(SetType type, Constructor kind) {
    return types.unionAll(
        clauses(type, kind).stream().map(clause -> types.intersectAll(clause.lefts())).toList());
  }

  /** What every cell of the type accepts. */
  public SetType write(SetType type, Constructor kind) {
    return types.intersectAll(
        clauses(type, kind).stream().map(clause -> types.unionAll(clause.lefts())).toList());
  }

  /**
   * What some cell of the type accepts. A clause inside another is left out, or the answer would
   * depend on how the type was written.
   */
  public SetType possibleWrite(SetType type, Constructor kind) {
    List<List<SetType>> widest = new ArrayList<>();
    for (Clause clause : clauses(type, kind)) {
      List<SetType> contents = clause.lefts();
      if (widest.stream().noneMatch(other -> includes(contents, other))) {
        widest.removeIf(other -> includes(other, contents));
        widest.add(contents);
      }
    }
    return types.unionAll(
        widest.stream().map(all -> all.isEmpty() ? types.any() : types.unionAll(all)).toList());
  }

  private boolean includes(List<SetType> contents, List<SetType> others) {
    return others.stream()
        .allMatch(other -> contents.stream().anyMatch(each -> types.areEquivalent(each, other)));
  }
}
