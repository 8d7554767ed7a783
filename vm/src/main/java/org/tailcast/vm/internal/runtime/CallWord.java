package org.tailcast.vm.internal.runtime;

/**
 * The one {@code long} that every compiled call passes, in place of a dump.
 *
 * <pre>
 * bits 30-63  the depth that the dump would have
 * bits  6-29  the Java stack in use, counted so that bit 29 comes on when the budget is spent
 * bits  0-5   the length of the current run of tail calls, so that bit 5 comes on at 32
 * </pre>
 *
 * So a call costs an addition, and both limits together cost the callee one test. What is added,
 * and what is tested, fits the 32 bits of an instruction's constant.
 */
public final class CallWord {
  public static final long ONE_FRAME = 1L << 30;
  public static final long STACK_SPENT = 1L << 29;
  public static final long RUN = 63;
  public static final long RUN_FULL = 32;

  private static final int STACK_SHIFT = 6;

  private CallWord() {}

  static long initial(int stackBudget) {
    return STACK_SPENT - stack(stackBudget);
  }

  /** What to add for using some words of Java stack. */
  public static long stack(int words) {
    return (long) words << STACK_SHIFT;
  }

  public static long depth(long word) {
    return word >>> 30;
  }
}
