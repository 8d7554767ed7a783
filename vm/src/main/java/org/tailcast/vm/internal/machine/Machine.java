package org.tailcast.vm.internal.machine;

import org.tailcast.vm.internal.interpreter.Interpreter;
import org.tailcast.vm.internal.link.GlobalCell;
import org.tailcast.vm.internal.runtime.Meter;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.inspect.Profile;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.link.Linker;
import org.tailcast.vm.internal.runtime.JvmTier;
import org.tailcast.vm.internal.runtime.Watchdog;
import org.tailcast.vm.internal.runtime.Reentry;
import org.tailcast.vm.internal.runtime.Calls;
import org.tailcast.vm.internal.runtime.CallStack;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.CallWord;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** One run of a module. Nothing is shared between machines but the module, which is immutable. */
public final class Machine {
  private static final int EAGER_COMPILATIONS = 300;
  private static final int LUKEWARM = 50;
  private static final int RESERVE_BYTES = 256 << 10;

  private final VerifiedModule module;
  private final Settings settings;
  private final Console console;
  private final Reentry reentry;
  private final Linker linker;
  private final Calls calls;
  private final Meter meter;
  private final @Nullable Profile profile;
  private final CallStack callStack = new CallStack();
  private JvmTier.@Nullable CompiledCode compiledCode;
  private boolean searchedForTier;
  private boolean ranOutOfMemory;

  /** Held while work is performed, so that after a full heap there is room for saying so. */
  @SuppressWarnings("UnusedVariable")
  private byte @Nullable [] reserve;

  /** Throws a {@link Rejection} if the module's types do not fit its semantics. */
  public Machine(VerifiedModule module, Settings settings, InputStream in, OutputStream out) {
    this.module = module;
    this.settings = settings;
    console = new Console(in, out);
    meter = new Meter(settings.limits());
    reentry = new Reentry(this);
    linker = new Linker(module, settings.exactStatistics(), reentry);
    calls = new Calls(this, linker.statistics());
    profile =
        settings.profiles()
            ? new Profile(module.module().casts(), linker.casts().counter(), linker.statistics())
            : null;
  }

  /** Runs the program to its end or throws a {@link Failure}. Either way the output is flushed. */
  public void run() {
    perform(() -> call(routine(0)));
  }

  /** Does some work on the run's values, on a large stack and with the limits counted afresh. */
  public <T> T perform(Supplier<T> work) {
    meter.refill();
    return new Watchdog(settings.limits(), meter).watch(() -> reportingFailures(work));
  }

  /** Calls a function value with boxed arguments, from work that is being performed. */
  public Object call(Object function, Object... arguments) {
    return new Interpreter(this, CallWord.initial(settings.stackBudget())).run(function, arguments);
  }

  /** The same from inside a {@link NativeFunction}. */
  public Object callBack(Object function, Object... arguments) {
    return reentry.call(function, arguments);
  }

  /** Gives a failure its call stack, unless it has one, and makes ready for other calls. */
  public void recoverFrom(Failure failure) {
    if (failure.callStack().isEmpty()) {
      failure.setCallStack(callStack.of(failure, compiledCode));
    }
    callStack.clear();
    calls.take();
  }

  /** Whether some work was stopped at an arbitrary point, or may still be running. */
  public boolean isBroken() {
    return ranOutOfMemory || meter.isAbandoned();
  }

  public Boundary boundary() {
    return linker.casts().boundary();
  }

  public GlobalCell global(int index) {
    return linker.global(index);
  }

  private <T> T reportingFailures(Supplier<T> work) {
    try {
      reserve = new byte[RESERVE_BYTES];
      return work.get();
    } catch (Failure failure) {
      recoverFrom(failure);
      throw failure;
    } catch (OutOfMemoryError full) {
      reserve = null;
      ranOutOfMemory = true;
      throw LimitReached.outOfMemory("the heap is full");
    } catch (StackOverflowError full) {
      ranOutOfMemory = true;
      throw LimitReached.outOfMemory("a value or a cast is nested too deeply");
    } finally {
      reserve = null;
      console.flush();
    }
  }

  public @Nullable Profile profile() {
    return profile;
  }

  public Meter meter() {
    return meter;
  }

  public VerifiedModule module() {
    return module;
  }

  public Settings settings() {
    return settings;
  }

  public Statistics statistics() {
    return linker.statistics();
  }

  public Console console() {
    return console;
  }

  public Calls calls() {
    return calls;
  }

  public Routine routine(int index) {
    return linker.routine(index);
  }

  CastCounter castCounter() {
    return linker.casts().counter();
  }

  CallStack callStack() {
    return callStack;
  }

  /** Counts a call, and returns the routine's compiled code once it is hot and has any. */
  @Nullable Entry warm(Routine routine) {
    if (routine.entry == null && routine.heat++ == settings.hotThreshold()) {
      compile(routine);
    }
    return routine.entry;
  }

  /** For a call from compiled code, where leaving for the interpreter would cost more. */
  @Nullable Entry demand(Routine routine) {
    if (isWorthCompiling(routine)) {
      routine.heat = Math.max(routine.heat, settings.hotThreshold());
    }
    return warm(routine);
  }

  /**
   * Most of a large program is cold, so once much is compiled, a closure has to show that it is in
   * use.
   */
  public boolean isWorthCompiling(Routine closure) {
    return closure.heat >= Math.min(LUKEWARM, settings.hotThreshold())
        || statistics().compiled() < EAGER_COMPILATIONS;
  }

  private void compile(Routine routine) {
    JvmTier.CompiledCode code = compiledCode();
    if (code != null) {
      code.compile(routine);
    }
  }

  void compileLoop(Operation backEdge) {
    JvmTier.CompiledCode code = compiledCode();
    backEdge.loop = code == null ? null : code.compileLoop(backEdge);
    if (backEdge.loop != null) {
      statistics().countCompilation();
    }
  }

  /** A short program never pays for loading the JVM tier. */
  private JvmTier.@Nullable CompiledCode compiledCode() {
    if (!searchedForTier) {
      searchedForTier = true;
      Iterator<JvmTier> tiers =
          ServiceLoader.load(JvmTier.class, Machine.class.getClassLoader()).iterator();
      compiledCode = tiers.hasNext() ? tiers.next().open(this) : null;
    }
    return compiledCode;
  }
}
