package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replaces parts of a written type, and ties its cycles again. */
final class Rewriter {
  private final GradualTypes types;
  private final Map<GradualType, GradualType> done;

  /** Whether only variables are replaced, so that a type without any stays as it is. */
  private final boolean isSubstitution;

  Rewriter(GradualTypes types, Map<GradualType, GradualType> replacements) {
    this.types = types;
    done = new HashMap<>(replacements);
    boolean onlyVariables = true;
    for (GradualType replaced : replacements.keySet()) {
      onlyVariables &= replaced.form == GradualType.Form.VARIABLE;
    }
    isSubstitution = onlyVariables;
  }

  GradualType rewrite(GradualType type) {
    GradualType result = done.get(type);
    if (result == null) {
      if (type.parts().isEmpty() || (isSubstitution && type.variables().isEmpty())) {
        return type;
      }
      result = type.isBinder() ? binder(type) : types.withParts(type, rewriteAll(type.parts()));
      done.put(type, result);
    }
    return result;
  }

  private List<GradualType> rewriteAll(List<GradualType> parts) {
    List<GradualType> rewritten = new ArrayList<>();
    for (GradualType part : parts) {
      rewritten.add(rewrite(part));
    }
    return rewritten;
  }

  private GradualType binder(GradualType type) {
    AliasFamily family = isSubstitution ? type.family : null;
    List<GradualType> arguments = isSubstitution ? rewriteAll(type.arguments) : List.of();
    GradualType known = family == null ? null : family.instance(arguments);
    if (known != null) {
      return known;
    }
    GradualType copy = family == null ? types.newRec() : family.newInstance(arguments);
    done.put(type, copy);
    copy.define(rewrite(type.part(0)));
    return copy;
  }
}
