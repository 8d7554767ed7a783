package org.tailcast.vm.internal.machine;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.inspect.Instruments;
import org.tailcast.vm.internal.inspect.Profile;
import org.tailcast.vm.internal.interpreter.InterpreterTier;
import org.tailcast.vm.internal.link.GlobalCell;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.link.Universe;
import org.tailcast.vm.internal.runtime.Calls;
import org.tailcast.vm.internal.runtime.Meter;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Watchdog;

/** One run of a module. Nothing is shared between machines but the module, which is immutable. */
public final class Machine {

  private static final int RESERVE_BYTES = 256 << 10;

  private final Run run;
  private final Instruments instruments;
  private boolean ranOutOfMemory;

  /** Held while work is performed, so that after a full heap there is room for saying so. */
  @SuppressWarnings("UnusedVariable")
  private byte @Nullable [] reserve;

  /** Throws a {@code Rejection} if the module's types do not fit its semantics. */
  public Machine(VerifiedModule module, Settings settings, InputStream in, OutputStream out) {
    this(module, settings, new Console(in, out, Environment.none()));
  }

  public Machine(VerifiedModule module, Settings settings, Console console) {
    this(module, Universe.of(module.module()), settings, console);
  }

  Machine(VerifiedModule module, Universe universe, Settings settings, Console console) {
    instruments = new Instruments();
    run = new Run(module, universe, settings, console, new InterpreterTier(instruments));
    instruments.attachTo(run);
  }

  /** Runs the program to its end or throws a {@link Failure}. Either way the output is flushed. */
  public void run() {
    perform(() -> call(routine(0)));
  }

  /** Does some work on the run's values, on a large stack and with the limits counted afresh. */
  public <T> T perform(Supplier<T> work) {
    meter().refill();
    Supplier<T> withReserve =
        () -> {
          reserve = new byte[RESERVE_BYTES];
          return work.get();
        };
    return new Watchdog(run.settings().limits(), meter())
        .watch(() -> reportingFailures(withReserve));
  }

  /** The same for work that is sure to end at once, which is spared a thread to watch it. */
  <T> T performBriefly(Supplier<T> work) {
    meter().refill();
    return LargeStack.call(() -> reportingFailures(work));
  }

  /** Calls a function value with boxed arguments, from work that is being performed. */
  public Object call(Object function, Object... arguments) {
    return run.call(function, arguments);
  }

  /** The same from inside a native function. */
  public Object callBack(Object function, Object... arguments) {
    return run.callBack(function, arguments);
  }

  /** Gives a failure its call stack, unless it has one, and makes ready for other calls. */
  public void recoverFrom(Failure failure) {
    run.recoverFrom(failure);
  }

  /** Whether some work was stopped at an arbitrary point, or may still be running. */
  public boolean isBroken() {
    return ranOutOfMemory || meter().isAbandoned();
  }

  public Boundary boundary() {
    return run.casts().boundary();
  }

  public GlobalCell global(int index) {
    return run.global(index);
  }

  private <T> T reportingFailures(Supplier<T> work) {
    try {
      return work.get();
    } catch (Failure failure) {
      recoverFrom(failure);
      throw failure;
    } catch (OutOfMemoryError full) {
      reserve = null;
      ranOutOfMemory = true;
      throw LimitReached.fullHeap();
    } catch (StackOverflowError full) {
      ranOutOfMemory = true;
      throw LimitReached.outOfMemory("a value or a cast is nested too deeply");
    } finally {
      reserve = null;
      run.console().flush();
    }
  }

  public @Nullable Profile profile() {
    return instruments.profile();
  }

  public Meter meter() {
    return run.meter();
  }

  public VerifiedModule module() {
    return run.module();
  }

  public Settings settings() {
    return run.settings();
  }

  public Statistics statistics() {
    return run.statistics();
  }

  Calls calls() {
    return run.calls();
  }

  public Routine routine(int index) {
    return run.routine(index);
  }
}
