package org.tailcast.vm.internal.runtime;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.LimitReached;

/**
 * The thread that waits for a run also watches the clock and the heap, so no limit needs a third.
 */
public final class Watchdog {
  private static final long POLL_MILLISECONDS = 10;

  /** How long a run has to reach its next step, once it has been told to stop. */
  private static final long PATIENCE_NANOSECONDS = 1_000_000_000;

  /** The same when the heap is full. A count, since collections may take up any amount of time. */
  private static final int POLLS_AFTER_FULL_HEAP = 100;

  private final RunLimits limits;
  private final Meter meter;
  private final long start = System.nanoTime();
  private boolean wasInterrupted;
  private @Nullable HeapGauge heap;
  private boolean lacksGauge;

  public Watchdog(RunLimits limits, Meter meter) {
    this.limits = limits;
    this.meter = meter;
  }

  /** Does the work on a large stack, and returns what it returns. */
  public <T> T watch(Supplier<T> work) {

    wasInterrupted = Thread.interrupted();
    lookForReasonToStop();
    LargeStack.Worker<T> worker = LargeStack.start(work);
    try {
      while (meter.reasonToStop() == null) {
        if (awaitBriefly(worker)) {
          return worker.await();
        }
        if (isHeapFull(worker)) {
          return starve(worker);
        }
        lookForReasonToStop();
      }
      long told = System.nanoTime();
      do {
        if (awaitBriefly(worker)) {
          return worker.await();
        }
      } while (System.nanoTime() - told < PATIENCE_NANOSECONDS);
      // It is stuck in one instruction, such as a read or a huge product, and is left behind.
      throw meter.stopped();
    } finally {
      if (worker.isAlive()) {
        meter.abandon();
        worker.starve();
        meter.stop(cancellation());
        worker.interrupt();
      }
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private boolean isHeapFull(LargeStack.Worker<?> worker) {
    try {
      if (heap == null && !lacksGauge && HeapGauge.isNeeded()) {
        heap = openGauge(worker);
      }
      return heap != null && heap.isFull();
    } catch (OutOfMemoryError full) {
      return true;
    } catch (LinkageError withoutManagement) {
      lacksGauge = true;
      heap = null;
      return false;
    }
  }

  /** The run waits meanwhile, as it can fill a small heap sooner than the gauge's classes load. */
  private static HeapGauge openGauge(LargeStack.Worker<?> worker) {
    HeapAlarm.arm();
    worker.setHeld(true);
    try {
      return new HeapGauge(worker);
    } finally {
      worker.setHeld(false);
    }
  }

  private <T> T starve(LargeStack.Worker<T> worker) {
    worker.starve();
    for (int polls = 0; polls < POLLS_AFTER_FULL_HEAP; polls++) {
      if (awaitBriefly(worker)) {
        return worker.await();
      }
    }
    throw LimitReached.fullHeap();
  }

  private boolean awaitBriefly(Thread worker) {
    try {
      worker.join(POLL_MILLISECONDS);
    } catch (InterruptedException e) {
      wasInterrupted = true;
    }
    return !worker.isAlive();
  }

  private void lookForReasonToStop() {
    BooleanSupplier cancelled = limits.cancelled();
    Duration time = limits.time();
    if ((wasInterrupted && limits.needsWatching())
        || (cancelled != null && cancelled.getAsBoolean())) {
      meter.stop(cancellation());
    } else if (time != null && Duration.ofNanos(System.nanoTime() - start).compareTo(time) >= 0) {
      BigDecimal seconds = BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros();
      meter.stop(
          new LimitReached(
              LimitReached.Kind.TIME,
              "time limit: still running after " + seconds.toPlainString() + " s"));
    }
  }

  private static LimitReached cancellation() {
    return new LimitReached(LimitReached.Kind.CANCELLATION, "the run was cancelled");
  }
}
