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
}
