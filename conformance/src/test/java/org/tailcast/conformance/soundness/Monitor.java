package org.tailcast.conformance.soundness;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.Subtyping;

/** Has a program print its variables, and checks what it printed against their types. */
public final class Monitor {
  /** The values that were outside their types, in words, and the history of all that were seen. */
  public record Verdict(List<String> violations, Set<Feature> features) {}

  private final List<Variable> watched = new ArrayList<>();
  private final Subtyping sets = new Subtyping();

  Monitor() {}

  /** Code that prints the variable beside the number of this place. */
  String watch(Variable variable) {
    watched.add(variable);
    return "print (%d, %s)".formatted(watched.size() - 1, variable.name());
  }

  public Verdict judge(String output) {
    List<String> violations = new ArrayList<>();
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (String line : output.lines().toList()) {
      StaticType.Pair seen = (StaticType.Pair) Printed.shape(line);
      Variable variable = watched.get(((StaticType.Interval) seen.first()).least().intValue());
      features.addAll(variable.history());
      if (!sets.overlap(seen.second(), variable.bound())) {
        violations.add(
            "%s is no %s in %s".formatted(variable.name(), Notation.of(variable.bound()), line));
      }
    }
    return new Verdict(violations, features);
  }
}
