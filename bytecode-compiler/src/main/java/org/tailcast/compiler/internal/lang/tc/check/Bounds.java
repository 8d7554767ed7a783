package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * What the arguments and the context of one use say about the variables of its type. The types are
 * matched by their form, which keeps aliases and {@code ?}. That only suggests an instance: the
 * arguments are checked against it afterwards.
 */
final class Bounds {
  /** How a type that is met relates to the pattern that meets it. */
  enum Side {
    BELOW,
    ABOVE,
    EQUAL;

    Side flipped() {
      return this == BELOW ? ABOVE : this == ABOVE ? BELOW : EQUAL;
    }
  }

  /** An overloaded argument, whose result depends on what the other arguments bring. */
  private record Overloaded(GradualType arrow, List<GradualType> arrows) {}

  private final Checker checker;
  private final GradualTypes types;
  private final Shapes shapes;
  private final Set<GradualType> flexible;
  private final Map<List<Object>, Set<GradualType>> found = new HashMap<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Deque<Overloaded> waiting = new ArrayDeque<>();

  Bounds(Checker checker, Set<GradualType> flexible) {
    this.checker = checker;
    this.flexible = flexible;
    types = checker.types;
    shapes = checker.shapes;
  }

  List<GradualType> of(GradualType variable, Side side) {
    return List.copyOf(found.getOrDefault(List.of(variable, side), Set.of()));
  }

  boolean isFixed(GradualType pattern) {
    return Collections.disjoint(pattern.variables(), flexible);
  }

  void match(GradualType pattern, GradualType met, Side side) {
    if (isFixed(pattern) || !seen.add(List.of(pattern, met, side))) {
      return;
    }
    checker.sets.spend(1);
    if (pattern.form() == Form.VARIABLE) {
      if (side == Side.EQUAL || met != (side == Side.BELOW ? types.empty() : types.any())) {
        found.computeIfAbsent(List.of(pattern, side), unused -> new LinkedHashSet<>()).add(met);
      }
    } else if (met.form() == Form.UNKNOWN) {
      pattern.variables().forEach(variable -> matchPart(variable, pattern, met, side));
    } else if (met.form() == Form.UNION && side == Side.BELOW) {
      met.parts().forEach(part -> match(pattern, part, side));
    } else if (isSameAlias(pattern, met)) {
      for (int i = 0; i < pattern.arguments().size(); i++) {
        matchPart(pattern.arguments().get(i), pattern, met.arguments().get(i), side);
      }
    } else {
      matchForm(pattern, met, side);
    }
  }

  private boolean isSameAlias(GradualType pattern, GradualType met) {
    return pattern.family() != null
        && pattern.family() == met.family()
        && pattern.arguments().stream()
            .allMatch(argument -> isFixed(argument) || checker.variance.of(argument, pattern) != 0);
  }

  private void matchPart(GradualType part, GradualType pattern, GradualType met, Side side) {
    int position = checker.variance.of(part, pattern);
    match(
        part,
        met,
        position == Variance.COVARIANT
            ? side
            : position == Variance.CONTRAVARIANT ? side.flipped() : Side.EQUAL);
  }

  private void matchForm(GradualType pattern, GradualType met, Side side) {
    switch (pattern.form()) {
      case UNION -> union(pattern, met, side);
      case PAIR -> {
        matchSome(pattern.part(0), shapes.first(met), side);
        matchSome(pattern.part(1), shapes.second(met), side);
      }
      case RECORD -> {
        for (int i = 0; i < pattern.parts().size(); i++) {
          matchSome(
              pattern.part(i),
              checker.recordShapes.field(met, pattern.signature().labels().get(i)),
              side);
        }
      }
      case ARROW -> shapes.overloads(met).forEach(clause -> arrow(pattern, clause.arrows(), side));
      case REF, ARRAY ->
          shapes
              .views(met, pattern.form().kind())
              .forEach(views -> views.forEach(view -> match(pattern.part(0), view, Side.EQUAL)));
      case INTERSECTION -> {
        GradualType within = side == Side.BELOW ? shapes.restrict(met, outline(pattern)) : met;
        pattern.parts().forEach(part -> matchSome(part, within, side));
      }
      case REC, ALIAS -> match(pattern.part(0), met, side);
      default -> {
        // What lies under a negation is left to tallying.
      }
    }
  }

  private void matchSome(GradualType pattern, GradualType met, Side side) {
    if (met != types.empty()) {
      match(pattern, met, side);
    }
  }

  /** Each case takes what has its outline, and a bare variable takes what the others leave. */
  private void union(GradualType pattern, GradualType met, Side side) {
    SetTypes sets = checker.sets;
    for (GradualType part : pattern.parts()) {
      boolean hasRival =
          pattern.parts().stream().anyMatch(other -> other != part && other.form() == part.form());
      if (isFixed(part) || side == Side.ABOVE || (part.form().isConstructor() && !hasRival)) {
        match(part, met, side);
      } else if (part.form() != Form.VARIABLE) {
        matchSome(part, shapes.restrict(met, outline(part)), side);
      } else {
        List<SetType> taken =
            pattern.parts().stream()
                .filter(other -> !flexible.contains(other))
                .map(this::outline)
                .toList();
        matchSome(part, shapes.restrict(met, sets.negate(sets.unionAll(taken))), side);
      }
    }
  }

  /** All that some instance of a pattern holds. */
  private SetType outline(GradualType pattern) {
    return isFixed(pattern) ? types.lower(pattern) : types.upper(types.withoutVariables(pattern));
  }

  private void arrow(GradualType pattern, List<GradualType> arrows, Side side) {
    if (arrows.size() > 1 && side == Side.BELOW) {
      match(
          pattern.part(0),
          types.union(arrows.stream().map(arrow -> arrow.part(0)).toList()),
          Side.ABOVE);
      waiting.add(new Overloaded(pattern, arrows));
      return;
    }
    for (GradualType arrow : arrows) {
      match(pattern.part(0), arrow.part(0), side.flipped());
      match(pattern.part(1), arrow.part(1), side);
    }
  }

  /** Applies each overloaded argument to what is now known to reach it. */
  void finish() {
    for (Overloaded next = waiting.poll(); next != null; next = waiting.poll()) {
      Map<GradualType, GradualType> least = new HashMap<>();
      for (GradualType variable : flexible) {
        List<GradualType> known = new ArrayList<>(of(variable, Side.EQUAL));
        known.addAll(of(variable, Side.BELOW));
        least.put(variable, shapes.join(known.isEmpty() ? of(variable, Side.ABOVE) : known));
      }
      GradualType argument = types.substitute(next.arrow().part(0), least);
      match(next.arrow().part(1), checker.calls.result(next.arrows(), argument), Side.BELOW);
    }
  }
}
