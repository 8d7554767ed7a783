package org.tailcast.vm.internal.runtime;

import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.link.GlobalCell;
import org.tailcast.vm.internal.link.Linker;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.link.Universe;

/** All that the code of one run of a module shares, in whichever tier it runs. */
public final class Run {
  private final VerifiedModule module;
  private final Settings settings;
  private final Console console;
  private final BaselineTier baseline;
  private final Reentry reentry;
  private final Linker linker;
  private final Tiering tiering;
  private final Calls calls;
  private final Meter meter;
  private final Handlers handlers = new Handlers(this);
  private final CallStack callStack = new CallStack();

  public Run(
      VerifiedModule module,
      Universe universe,
      Settings settings,
      Console console,
      BaselineTier baseline) {
    this.module = module;
    this.settings = settings;
    this.console = console;
    this.baseline = baseline;
    meter = new Meter(settings.limits());
    reentry = new Reentry(this);
    linker = new Linker(module, universe, settings.exactStatistics(), reentry, baseline);
    tiering = new Tiering(this);
    calls = new Calls(this);
  }

  /** Calls a function value with boxed arguments, on stacks of its own. */
  public Object call(Object function, Object... arguments) {
    handlers.setCount(0);
    return interpret(function, arguments, initialWord());
  }

  /** The same from inside a native function. */
  public Object callBack(Object function, Object... arguments) {
    int waiting = handlers.count();
    try {
      return reentry.call(function, arguments);
    } finally {
      handlers.setCount(waiting);
    }
  }

  /** {@link CallStack} knows an activation of the interpreter by the frame of this method. */
  Object interpret(Object function, Object[] arguments, long word) {
    return baseline.call(this, function, arguments, word);
  }

  /** The {@link CallWord} of a call that nothing waits for. */
  public long initialWord() {
    return CallWord.initial(settings.stackBudget());
  }

  /** Gives a failure its call stack, unless it has one, and makes ready for other calls. */
  public void recoverFrom(Failure failure) {
    if (failure.callStack().isEmpty()) {
      failure.setCallStack(callStack.of(failure, tiering.compiledSoFar()));
    }
    callStack.clear();
    calls.take();
  }

  public VerifiedModule module() {
    return module;
  }

  public Settings settings() {
    return settings;
  }

  public Console console() {
    return console;
  }

  public Tiering tiering() {
    return tiering;
  }

  public Calls calls() {
    return calls;
  }

  public Handlers handlers() {
    return handlers;
  }

  public Meter meter() {
    return meter;
  }

  public CallStack callStack() {
    return callStack;
  }

  public Statistics statistics() {
    return linker.statistics();
  }

  public CastSystem casts() {
    return linker.casts();
  }

  public Routine routine(int index) {
    return linker.routine(index);
  }

  public GlobalCell global(int index) {
    return linker.global(index);
  }
}
