package org.tailcast.conformance.soundness;

import java.util.List;
import java.util.Set;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.StaticType.Pair;
import org.tailcast.conformance.sets.Subtyping;

/** The typing rules for calls and projections. */
record Eliminations(Subtyping sets) {
  /** The arrows of each function type in a union. */
  List<List<Arrow>> clauses(StaticType type) {
    return sets.functions(type).stream().map(clause -> clause.positives(Arrow.class)).toList();
  }

  /** Empty unless all the values of the type are functions. */
  StaticType domain(StaticType type) {
    return sets.isSubtype(type, StaticType.FUN)
        ? StaticType.intersection(clauses(type).stream().map(Subtyping::domain).toList())
        : StaticType.EMPTY;
  }

  StaticType result(StaticType type, StaticType argument) {
    return StaticType.union(
        clauses(type).stream().map(arrows -> sets.result(arrows, argument)).toList());
  }

  StaticType component(StaticType type, boolean isFirst) {
    return StaticType.union(
        sets.rectangles(type).stream().map(isFirst ? Pair::first : Pair::second).toList());
  }

  /** Of the records that have it. */
  StaticType field(StaticType type, String label) {
    return StaticType.union(
        sets.boxes(type, Set.of(label)).stream().map(box -> box.get(label).type()).toList());
  }
}
