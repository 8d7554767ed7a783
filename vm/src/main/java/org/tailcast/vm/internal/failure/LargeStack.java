package org.tailcast.vm.internal.failure;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work that recurses deeply, as compilers and compiled code do, on a thread made for it. */
public final class LargeStack {
  /** Address space only: a page costs memory once the stack has reached it. */
  private static final long BYTES = 512L << 20;

  private LargeStack() {}

  /** Returns what {@code work} returns, and throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker<?>) {
      return work.get();
    }
    Worker<T> worker = new Worker<>(work);
    worker.start();
    return worker.await();
  }

  private static final class Worker<T> extends Thread {
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable thrown;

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

    T await() {
      try {
        join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new LimitReached("interrupted");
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
