package org.tailcast.vm.internal.cast.simple;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * Words blame by what a check compares, the heads of two types. The optimiser may make the parts of
 * a type more precise than the program wrote them, but it keeps every head that can be blamed.
 */
public final class HeadBlame {
  private HeadBlame() {}

  public static Blame of(
      BlameLabel label, Type expected, Object value, Type actual, SimpleCasts system) {
    if (expected.constructor().isMonotonic() && SimpleCasts.headsMatch(actual, expected)) {
      List<Type> clash = nearestClash(expected, actual);
      return new Blame(
          label,
          head(clash.get(0), clash.get(1)) + " in the type of " + head(expected, actual),
          head(clash.get(1), clash.get(0)));
    }
    boolean isOpaque = actual.partCount() > 0 && !actual.is(Constructor.TUPLE);
    return new Blame(
        label,
        head(expected, actual),
        isOpaque ? head(actual, expected) : new ValuePrinter(system).describe(value, actual));
  }

  /** Breadth first, so that it does not matter how far a recursive type is unrolled. */
  private static List<Type> nearestClash(Type expected, Type actual) {
    Queue<List<Type>> pairs = new ArrayDeque<>(List.of(List.of(expected, actual)));
    Set<List<Type>> seen = new HashSet<>();
    while (true) {
      List<Type> pair = pairs.remove();
      Type left = pair.get(0);
      Type right = pair.get(1);
      if (!left.is(Constructor.DYN) && !right.is(Constructor.DYN) && seen.add(pair)) {
        if (left.constructor() != right.constructor() || left.partCount() != right.partCount()) {
          return pair;
        }
        for (int i = 0; i < left.partCount(); i++) {
          pairs.add(List.of(left.part(i), right.part(i)));
        }
      }
    }
  }

  /** The width of a tuple counts only against another, as it may be read at a greater one. */
  private static String head(Type type, Type other) {
    return switch (type.constructor()) {
      case FUNCTION -> "a function of " + count(type.partCount() - 1, "argument");
      case TUPLE ->
          other.is(Constructor.TUPLE)
              ? "a tuple of " + count(type.partCount(), "field")
              : "a tuple";
      case GUARDED_BOX -> "a box";
      case GUARDED_VECTOR -> "a vector";
      case MONOTONIC_BOX -> "a monotonic box";
      case MONOTONIC_VECTOR -> "a monotonic vector";
      default -> type.toString();
    };
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
