package org.tailcast.compiler.internal.lang.tc.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.vm.internal.type.set.Intervals;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * Arithmetic on intervals. A bound beyond 64 bits keeps only its sign, so that repeated squaring
 * cannot make a type grow without end.
 */
record IntegerBounds(BigInteger least, BigInteger greatest) {
  private static final BigInteger LIMIT = BigInteger.ONE.shiftLeft(Long.SIZE);

  /** Stands for no bound. No operation on it and a bound within the limit comes back within. */
  private static final BigInteger INFINITY = LIMIT.pow(3);

  /** Of a set that is not empty. */
  static IntegerBounds of(Intervals integers) {
    Intervals.Range hull = integers.hull();
    return limited(
        Objects.requireNonNullElse(hull.least(), INFINITY.negate()),
        Objects.requireNonNullElse(hull.greatest(), INFINITY));
  }

  private static IntegerBounds limited(BigInteger least, BigInteger greatest) {
    return new IntegerBounds(
        least.compareTo(LIMIT.negate()) < 0 ? INFINITY.negate() : least.min(LIMIT),
        greatest.compareTo(LIMIT) > 0 ? INFINITY : greatest.max(LIMIT.negate()));
  }

  GradualType toType(GradualTypes types) {
    return types.interval(
        least.equals(INFINITY.negate()) ? null : least,
        greatest.equals(INFINITY) ? null : greatest);
  }

  IntegerBounds negate() {
    return new IntegerBounds(greatest.negate(), least.negate());
  }

  IntegerBounds apply(Operator operator, IntegerBounds other) {
    return switch (operator) {
      case ADD -> limited(least.add(other.least), greatest.add(other.greatest));
      case SUBTRACT -> apply(Operator.ADD, other.negate());
      case MULTIPLY -> extremes(List.of(other.least, other.greatest), BigInteger::multiply);
      case DIVIDE -> extremes(other.divisors(), BigInteger::divide);
      default -> remainder(other);
    };
  }

  /** The ends of the parts on each side of zero. Dividing by zero alone gives nothing to bound. */
  private List<BigInteger> divisors() {
    List<BigInteger> ends = new ArrayList<>();
    if (greatest.signum() > 0) {
      ends.addAll(List.of(least.max(BigInteger.ONE), greatest));
    }
    if (least.signum() < 0) {
      ends.addAll(List.of(least, greatest.min(BigInteger.ONE.negate())));
    }
    return ends.isEmpty() ? List.of(BigInteger.ONE) : ends;
  }

  private IntegerBounds extremes(List<BigInteger> others, BinaryOperator<BigInteger> operation) {
    List<BigInteger> results = new ArrayList<>();
    for (BigInteger other : others) {
      results.add(operation.apply(least, other));
      results.add(operation.apply(greatest, other));
    }
    return limited(Collections.min(results), Collections.max(results));
  }

  /** It has the sign of the dividend, and is nearer to zero than the divisor. */
  private IntegerBounds remainder(IntegerBounds divisor) {
    BigInteger most =
        divisor
            .least
            .abs()
            .max(divisor.greatest.abs())
            .subtract(BigInteger.ONE)
            .max(BigInteger.ZERO);
    return limited(
        least.min(BigInteger.ZERO).max(most.negate()), greatest.max(BigInteger.ZERO).min(most));
  }
}
