package org.tailcast.vm.internal.diagnostics;

import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work that recurses deeply, as compilers and compiled code do, on a thread made for it. */
public final class LargeStack {
  /** Address space only: a page costs memory once the stack has reached it. */
  private static final long BYTES = 512L << 20;

  private static final long HELD_NANOSECONDS = 1_000_000;

  private LargeStack() {}

  /** Returns what {@code work} returns, and throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker<?>) {
      return work.get();
    }
    return start(work).await();
  }

  public static <T> Worker<T> start(Supplier<T> work) {
    Worker<T> worker = new Worker<>(work);
    worker.start();
    return worker;
  }

  /** A thread with a large stack. */
  public static final class Worker<T> extends Thread {
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable thrown;
    private volatile boolean isStarved;
    private volatile boolean isHeld;

    Worker(Supplier<T> work) {
      super(null, null, "tailcast", BYTES);
      this.work = work;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        result = work.get();
      } catch (RuntimeException | Error e) {
        thrown = e;
      }
    }

    /** Has the work fail at the next check of an armed {@link HeapAlarm}. */
    public void starve() {
      isStarved = true;
    }

    /** While it is held, the work waits at the next check of an armed {@link HeapAlarm}. */
    public void setHeld(boolean held) {
      isHeld = held;
    }

    void waitWhileHeld() {
      while (isHeld) {
        LockSupport.parkNanos(HELD_NANOSECONDS);
      }
    }

    public boolean isStarved() {
      return isStarved;
    }

    /** The work cannot be stopped from here, so an interrupt is only passed on to the caller. */
    public T await() {
      boolean wasInterrupted = false;
      while (isAlive()) {
        try {
          join();
        } catch (InterruptedException e) {
          wasInterrupted = true;
        }
      }
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
      return Objects.requireNonNull(result);
    }
  }
}
