package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.check.Bounds.Side;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** Chooses the type of one variable of a use, within its bounds. */
final class Choice {
  private final Checker checker;
  private final GradualTypes types;
  private final List<GradualType> exact;
  private final List<GradualType> lower;
  private final List<GradualType> upper;
  private final List<GradualType> expected;
  private final List<GradualType> accepted;

  /** The bounds are those from the arguments, and those from the context of the use. */
  Choice(Checker checker, GradualType variable, Bounds given, Bounds wanted) {
    this.checker = checker;
    types = checker.types;
    exact = both(given.of(variable, Side.EQUAL), wanted.of(variable, Side.EQUAL));
    lower = both(given.of(variable, Side.BELOW), wanted.of(variable, Side.BELOW));
    expected = wanted.of(variable, Side.ABOVE);
    accepted = given.of(variable, Side.ABOVE);
    upper = both(accepted, expected);
  }

  private static List<GradualType> both(List<GradualType> first, List<GradualType> second) {
    List<GradualType> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  boolean hasValues() {
    return !exact.isEmpty() || !lower.isEmpty();
  }

  /** What an argument that stands for the variable should aim at; null if nothing is known. */
  @Nullable GradualType hint() {
    return !exact.isEmpty() ? exact() : upper.isEmpty() ? null : meet(upper);
  }

  /** For a definition that cannot be trusted: as much as the use allows, and otherwise unknown. */
  GradualType widest() {
    return !exact.isEmpty() ? exact() : expected.isEmpty() ? types.unknown() : meet(expected);
  }

  /**
   * @param position where the variable occurs in what the use gives
   * @param extent how far to widen it for a function that it feeds; null for not at all
   * @param isOpen whether code without annotations is to work on it
   */
  GradualType best(int position, Widening.@Nullable Extent extent, boolean isOpen) {
    if (!exact.isEmpty()) {
      return exact();
    }
    boolean goesIn = (position & Variance.CONTRAVARIANT) != 0;
    if (position == Variance.CONTRAVARIANT && (!upper.isEmpty() || !isOpen)) {
      return meet(upper);
    }
    if (lower.isEmpty()) {
      if (goesIn || (isOpen && position == 0)) {
        return !upper.isEmpty() ? meet(upper) : goesIn ? types.unknown() : types.empty();
      }
      return types.empty();
    }
    GradualType least = checker.shapes.join(lower);
    if (!accepted.isEmpty() && !checker.relation.canWork(least, meet(accepted))) {
      // The error is then on the data, and not on the function that will not take it.
      return meet(accepted);
    }
    if (!least.isStatic() && !upper.isEmpty() && meet(upper).isStatic() && fits(least)) {
      return meet(upper);
    }
    Widening.Extent wanted = goesIn ? Widening.Extent.CELL : extent;
    GradualType wide = wanted == null ? least : checker.widening.widen(least, wanted);
    if (upper.isEmpty()
        || wide == least
        || ((wide.isStatic() || !least.isStatic()) && fits(wide))) {
      return wide;
    }
    return fits(least) ? meet(upper) : wide;
  }

  /** Of several, one without {@code ?} is the better, and so is one that the values fit. */
  private GradualType exact() {
    GradualType least = checker.shapes.join(lower);
    List<GradualType> fitting =
        exact.stream()
            .filter(each -> exact.size() == 1 || checker.relation.canWork(least, each))
            .toList();
    return fitting.stream()
        .filter(GradualType::isStatic)
        .findFirst()
        .orElse(fitting.isEmpty() ? exact.get(0) : fitting.get(0));
  }

  private boolean fits(GradualType type) {
    return upper.stream().allMatch(bound -> checker.relation.canWork(type, bound));
  }

  private GradualType meet(List<GradualType> bounds) {
    return bounds.stream().reduce(checker.shapes::meet).orElse(types.any());
  }
}
