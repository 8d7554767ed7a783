package org.tailcast.compiler.internal.lang.tc.check;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.vm.internal.type.set.Intervals;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Numbers;

/** What a comparison with a constant says of the other side. */
final class Comparisons {
  private static final int MOST_GAPS = 64;

  private Comparisons() {}

  /**
   * Whether a long chain of tests has left an infinite type with many holes. More of them would be
   * of no use, and would make the chain take quadratic time.
   */
  static boolean hasManyGaps(SetType type) {
    List<Intervals.Range> ranges = type.integers().ranges();
    return (ranges.size() > MOST_GAPS
            && (ranges.get(0).least() == null || ranges.get(ranges.size() - 1).greatest() == null))
        || type.characters().ranges().size() > MOST_GAPS
        || Sort.ALL.stream()
            .map(type::members)
            .anyMatch(members -> members.isCofinite() && members.keys().size() > MOST_GAPS);
  }

  /** A node without the uses that an operator has put around it. */
  static Node uncast(Node node) {
    return node instanceof Node.Use use ? uncast(use.value()) : node;
  }

  /** The values for which the comparison comes out as it did; null if types cannot say. */
  static @Nullable SetType bound(
      SetTypes sets, Operator operator, boolean holds, boolean isLeft, Object constant) {
    if (operator == Operator.EQUAL) {
      return holds ? sets.singleton(constant) : sets.negate(sets.singleton(constant));
    }
    boolean isCharacter = constant instanceof CodePoint;
    if (!isCharacter && !Numbers.isInteger(constant)) {
      return null;
    }
    BigInteger point =
        constant instanceof CodePoint character
            ? BigInteger.valueOf(character.code())
            : Numbers.big(constant);
    boolean isBelow =
        ((operator == Operator.LESS || operator == Operator.LESS_EQUAL) == isLeft) == holds;
    boolean isStrict = (operator == Operator.LESS || operator == Operator.GREATER) == holds;
    BigInteger end =
        !isStrict ? point : isBelow ? point.subtract(BigInteger.ONE) : point.add(BigInteger.ONE);
    BigInteger least = isBelow ? null : end;
    BigInteger greatest = isBelow ? end : null;
    return isCharacter ? sets.characters(least, greatest) : sets.integers(least, greatest);
  }
}
