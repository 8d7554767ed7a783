package org.tailcast.vm.internal.value;

import org.tailcast.vm.internal.diagnostics.RunError;

/** The arithmetic instructions whose meaning is not that of a Java operator or of {@link Math}. */
public final class Arithmetic {
  private Arithmetic() {}

  public static long divide(long dividend, long divisor) {
    return dividend / nonZero(divisor);
  }

  public static long remainder(long dividend, long divisor) {
    return dividend % nonZero(divisor);
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw new RunError("division by zero");
    }
    return divisor;
  }

  public static double min(double left, double right) {
    return Double.isNaN(left) ? right : Double.isNaN(right) ? left : Math.min(left, right);
  }

  public static double max(double left, double right) {
    return Double.isNaN(left) ? right : Double.isNaN(right) ? left : Math.max(left, right);
  }

  /** As in C, which gives 1 in two cases where Java gives NaN. */
  public static double power(double base, double exponent) {
    return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
  }

  public static double truncate(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  /** Halves go away from zero. Adding 0.5 first would round twice. */
  public static double round(double value) {
    double whole = truncate(value);
    return Math.abs(value - whole) >= 0.5 ? whole + Math.signum(value) : whole;
  }
}
