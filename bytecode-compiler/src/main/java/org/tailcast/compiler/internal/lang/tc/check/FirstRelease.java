package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * Keeps the programs of the first release running. There {@code Any} held no records and no cells,
 * so a program could take it apart by the other kinds.
 */
final class FirstRelease {
  /** Whether the program has been rejected, and is being tried by the rules of that release. */
  final boolean hasItsRules;

  private final GradualTypes types;
  private final Map<GradualType, GradualType> older = new HashMap<>();
  private @Nullable GradualType any;
  private boolean knowsNoNewKinds;

  FirstRelease(GradualTypes types, boolean hasItsRules) {
    this.types = types;
    this.hasItsRules = hasItsRules;
  }

  void enter(Syntax file) {
    knowsNoNewKinds = !file.hasRecordsOrCells();
  }

  /** Whether the file that is being checked writes no record and no cell. */
  boolean knowsNoNewKinds() {
    return knowsNoNewKinds;
  }

  /** What a type meant then. */
  GradualType older(GradualType type) {
    GradualType known = older.get(type);
    if (known != null) {
      return known;
    }
    if (type.isBinder()) {
      known = types.newRec();
      older.put(type, known);
      known.define(older(type.part(0)));
      return known;
    }
    known = rewrite(type);
    older.put(type, known);
    return known;
  }

  private GradualType rewrite(GradualType type) {
    if (type.parts().isEmpty()) {
      boolean isNewKind =
          type == types.all(Constructor.REF)
              || type == types.all(Constructor.ARRAY)
              || (type.form() == Form.RECORD && type.signature().isOpen());
      return isNewKind ? types.empty() : type == types.any() ? any() : type;
    }
    GradualType rebuilt = types.withParts(type, type.parts().stream().map(this::older).toList());
    return type.form() == Form.NEGATION ? types.intersection(List.of(any(), rebuilt)) : rebuilt;
  }

  private GradualType any() {
    if (any == null) {
      any = types.newRec();
      List<GradualType> kinds = new ArrayList<>(List.of(types.pair(any, any)));
      for (String name : List.of("Int", "Float", "String", "Char", "Atom", "Unit", "Fun")) {
        kinds.add(types.named(name));
      }
      any.define(types.union(kinds));
    }
    return any;
  }
}
