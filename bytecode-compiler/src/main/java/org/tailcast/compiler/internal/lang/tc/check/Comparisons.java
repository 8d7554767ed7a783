package org.tailcast.compiler.internal.lang.tc.check;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Numbers;

/** What a comparison with a constant says of the other side. */
final class Comparisons {
  private Comparisons() {}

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
