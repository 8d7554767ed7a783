package org.tailcast.vm.internal.inspect;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.interpreter.Interpreter;
import org.tailcast.vm.internal.interpreter.InterpreterTier;
import org.tailcast.vm.internal.interpreter.State;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.link.Universe;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.value.Representation;

/**
 * A run of the interpreter that pauses between instructions, and can be put back to a {@link
 * Snapshot}. Its <i>time</i> is the number of instructions that have run. Code that a cast runs to
 * compute a type is part of the cast's instruction.
 */
public final class Stepper {
  private static final Object[] NO_ARGUMENTS = {};

  final Run run;
  final State state;
  final Histories histories;
  final boolean changesHeap;
  private final Interpreter interpreter;
  private final CastCounter counter;
  private long time = -1;
  private Operation next;
  private long until;
  private Predicate<Operation> pause = operation -> false;

  /** Whether the last instruction could change the dump. */
  private boolean touchedDump;

  private int depthBefore;

  /** Stands before the first instruction. Of the limits, it keeps that on depth. */
  public Stepper(
      VerifiedModule module,
      RunLimits limits,
      InputStream in,
      OutputStream out,
      Environment environment,
      LongSupplier clock) {
    run =
        new Run(
            module,
            Universe.of(module.module()),
            Settings.forStepping(RunLimits.NONE.withDepth(limits.depth())),
            new Console(in, out, environment),
            new InterpreterTier(new Instruments()));
    run.console().useClock(clock);
    counter = run.casts().counter();
    interpreter = new Interpreter(run, run.initialWord());
    state = interpreter.state();
    histories = new Histories(state);
    changesHeap = HeapImage.isNeededFor(module.module());
    next = run.routine(0).operation(0);
    state.watcher = this::arriveAt;
    interpreter.start(run.routine(0), NO_ARGUMENTS);
  }

  /**
   * Runs at least one instruction, and goes on up to a time or until a test holds of the next one.
   * If it returns false, because the program has ended, or throws, only {@link #time} and {@link
   * #restore} are of use; the time is then that of the last instruction.
   */
  public boolean run(long latest, Predicate<Operation> pausesAt) {
    until = latest;
    pause = pausesAt;
    try {
      depart();
      interpreter.resume();
      return state.code != null;
    } catch (StackOverflowError full) {
      throw located(LimitReached.outOfMemory("a value or a cast is nested too deeply"));
    } catch (Failure failure) {
      throw located(failure);
    }
  }

  private Failure located(Failure failure) {
    if (!failure.callStack().isEmpty()) {
      return failure;
    }
    List<CallSite> sites = new ArrayList<>();
    for (Operation site : state.innermostSites()) {
      sites.addAll(site.site());
    }
    failure.setCallStack(sites);
    return failure;
  }

  private boolean arriveAt(Operation operation) {
    time++;
    next = operation;
    // Any instruction that raises pops frames.
    if (touchedDump || state.dump.depth() < depthBefore) {
      touchedDump = false;
      histories.after(depthBefore);
      if (operation.index() == 0) {
        clearLocals(operation.routine());
      }
    }
    if (pause.test(operation) || time >= until) {
      return true;
    }
    depart();
    return false;
  }

  private void depart() {
    // Each wrapper that this instruction makes will say when that was.
    counter.setSite((int) time);
    depthBefore = state.dump.depth();
    Opcode opcode = next.opcode();
    if (opcode.isCall() || opcode == Opcode.RETURN || opcode == Opcode.CAST_PEND) {
      touchedDump = true;
      List<Representation> pops = next.effect().pops();
      boolean takesReference =
          opcode != Opcode.RETURN && !pops.isEmpty() && pops.get(0) == Representation.REFERENCE;
      histories.before(
          next, takesReference ? state.windows.references[top() - pops.size()] : null, time);
    }
  }

  /** What an earlier call has left in the window would show as the value of a slot. */
  private void clearLocals(Routine routine) {
    for (int slot = routine.parameterCount(); slot < routine.slotCount(); slot++) {
      state.windows.numbers[state.base + slot] = 0;
      state.windows.references[state.base + slot] = null;
    }
  }

  /** The position above the last operand. */
  int top() {
    return state.base
        + next.routine().slotCount()
        + module().stack(next.routine().index(), next.index()).depth();
  }

  public long time() {
    return time;
  }

  public Operation next() {
    return next;
  }

  public int depth() {
    return state.dump.depth();
  }

  public Activation innermost() {
    return Activation.innermost(this);
  }

  public VerifiedModule module() {
    return run.module();
  }

  public Routine routine(int index) {
    return run.routine(index);
  }

  /** Null before it is defined. */
  public @Nullable Object global(int index) {
    return run.global(index).peek();
  }

  /** The time of the instruction that made a wrapper, if that is under 2^32 instructions ago. */
  public long timeOf(CastCarrier wrapper) {
    return time - Integer.toUnsignedLong((int) time - wrapper.origin());
  }

  /** Null if it would take more than so many bytes. */
  public @Nullable Snapshot snapshot(long mostBytes) {
    return Snapshot.of(this, mostBytes);
  }

  public void restore(Snapshot snapshot) {
    snapshot.restore(this);
    time = snapshot.time();
    next = Objects.requireNonNull(state.code).operation;
    touchedDump = false;
  }

  /**
   * Calls a function, or forces a thunk, on stacks of its own and outside the run's time. What it
   * changes in the heap stays changed. Returns null if the test stops it before an instruction.
   */
  public @Nullable Object callAside(
      Object function, List<Object> arguments, Predicate<Operation> stopsAt) {
    Interpreter aside = new Interpreter(run, run.initialWord());
    aside.state().watcher = stopsAt;
    int handlers = run.handlers().count();
    try {
      aside.start(function, arguments.toArray());
    } finally {
      run.handlers().setCount(handlers);
    }
    return aside.state().code == null ? aside.result() : null;
  }
}
