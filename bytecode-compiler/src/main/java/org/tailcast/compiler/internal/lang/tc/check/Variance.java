package org.tailcast.compiler.internal.lang.tc.check;

import java.util.HashMap;
import java.util.Map;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;

/** In which positions a part of a type occurs. */
final class Variance {
  /** Where values come out. */
  static final int COVARIANT = 1;

  /** Where values go in. */
  static final int CONTRAVARIANT = 2;

  static final int BOTH = COVARIANT | CONTRAVARIANT;

  /** With both of the others: as the content of a cell. */
  static final int IN_CELL = 4;

  private final Map<GradualType, Map<GradualType, Integer>> known = new HashMap<>();

  /** The flags of all its occurrences; 0 if it has none. */
  int of(GradualType part, GradualType whole) {
    Map<GradualType, Integer> positions = known.get(whole);
    if (positions == null) {
      positions = new HashMap<>();
      visit(whole, COVARIANT, positions);
      known.put(whole, positions);
    }
    return positions.getOrDefault(part, 0);
  }

  private static void visit(GradualType type, int position, Map<GradualType, Integer> positions) {
    int before = positions.getOrDefault(type, 0);
    if ((before | position) == before) {
      return;
    }
    positions.put(type, before | position);
    for (int i = 0; i < type.parts().size(); i++) {
      boolean flips =
          (type.form() == Form.NEGATION || (type.form() == Form.ARROW && i == 0))
              && (position & BOTH) != BOTH;
      visit(
          type.part(i),
          type.form().isCell() ? BOTH | IN_CELL : flips ? position ^ BOTH : position,
          positions);
    }
  }
}
