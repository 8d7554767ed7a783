package org.tailcast.vm.internal.diagnostics;

/**
 * Stops a run that has filled the heap, in either tier, where it next makes something that can hold
 * more values.
 *
 * <p>A flag would cost a test, and HotSpot would lift that out of the very loop that must see it.
 * So this is an empty method, which costs nothing until its one subclass is loaded. HotSpot then
 * compiles the callers again.
 */
public class HeapAlarm {
  /** Callers use the field, since one more call might be past the depth that HotSpot inlines. */
  @SuppressWarnings("NonFinalStaticField")
  public static HeapAlarm current = new HeapAlarm();

  private HeapAlarm() {}

  /**
   * Throws an {@link OutOfMemoryError} on a {@linkplain LargeStack.Worker#starve starved} thread.
   */
  public void check() {}

  /** From now on a check costs a few instructions. Arming needs a little room on the heap. */
  public static void arm() {
    Armed.install();
  }

  private static final class Armed extends HeapAlarm {
    @SuppressWarnings("StaticAssignmentOfThrowable") // There will be no room to make it.
    private static final OutOfMemoryError FULL = new OutOfMemoryError();

    private static final Armed INSTANCE = new Armed();

    /** Verifying this assignment loads the class, so it must not stand in the other one. */
    static void install() {
      current = INSTANCE;
    }

    @Override
    public void check() {
      if (Thread.currentThread() instanceof LargeStack.Worker<?> worker) {
        worker.waitWhileHeld();
        if (worker.isStarved()) {
          throw FULL;
        }
      }
    }
  }
}
