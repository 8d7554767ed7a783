package org.tailcast.vm.internal.runtime;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.LimitReached;

/** The thread that waits for a run also watches the clock, so a timeout needs no other thread. */
public final class Watchdog {
  private static final long POLL_MILLISECONDS = 10;

  /** How many polls a run has to reach its next step, once it has been told to stop. */
  private static final int PATIENCE = 100;

  private final RunLimits limits;
  private final Meter meter;
  private final long start = System.nanoTime();
  private boolean wasInterrupted;

  public Watchdog(RunLimits limits, Meter meter) {
    this.limits = limits;
    this.meter = meter;
  }

  /** Does the work on a large stack, and returns what it returns. */
  public <T> T watch(Supplier<T> work) {
    if (!limits.needsWatching()) {
      return LargeStack.call(work);
    }
    wasInterrupted = Thread.interrupted();
    lookForReasonToStop();
    LargeStack.Worker<T> worker = LargeStack.start(work);
    try {
      while (meter.reasonToStop() == null && !awaitBriefly(worker)) {
        lookForReasonToStop();
      }
      for (int polls = 0; polls < PATIENCE; polls++) {
        if (awaitBriefly(worker)) {
          return worker.await();
        }
      }
      // It is stuck in one instruction, such as a read or a huge product, and is left behind.
      throw meter.stopped();
    } finally {
      if (worker.isAlive()) {
        meter.abandon();
        meter.stop(cancellation());
        worker.interrupt();
      }
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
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
    if (wasInterrupted || (cancelled != null && cancelled.getAsBoolean())) {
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
