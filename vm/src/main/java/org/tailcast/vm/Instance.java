package org.tailcast.vm;

import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.value.Raised;

/**
 * One run of a {@link Program}, with its globals, casts and generated classes. It needs no closing:
 * once it and its {@link Handle}s are unreachable, all of that can be collected.
 *
 * <p>It does one thing at a time, so calls from several threads take turns. A host function may
 * call back into it, on the thread on which it was called itself.
 *
 * <p>It can be used again after a failure, with its mutable state as the failure left it. But after
 * running out of memory, or a timeout that found it stuck in one instruction, every method throws
 * an {@link IllegalStateException}.
 */
public final class Instance {
  /** Each one takes Java stack, which the depth of the program does not. */
  private static final int MOST_CALLBACKS = 1000;

  private final Program program;
  private final Machine machine;
  private final Object turn = new Object();
  private volatile @Nullable Thread running;
  private int callbacks;

  /** The last failure of a callback, which a host function may be about to pass on. */
  private @Nullable Failure callbackFailure;

  private @Nullable TailcastException callbackException;

  Instance(Program program, RunOptions options) {
    this.program = program;
    machine =
        Failures.whileLoading(
            () -> new Machine(program.module, options.settings(), options.console()));
  }

  void start(Map<String, Object> hostValues) {
    enter(
        () -> {
          program.imports.forEach(
              (name, port) ->
                  machine
                      .global(port.global())
                      .define(crossing(port.label()).toProgram(hostValues.get(name))));
          return machine.call(machine.routine(0));
        });
  }

  /**
   * The {@linkplain org.tailcast.vm value} of an export.
   *
   * @throws IllegalArgumentException if there is no such export
   */
  public Object get(String name) {
    Program.Port port = export(name);
    return enter(() -> crossing(port.label()).toHost(machine.global(port.global()).get()));
  }

  /**
   * Calls an exported function with {@linkplain org.tailcast.vm values}, and returns its result. In
   * a curried language, too few arguments give a {@link Handle} that takes the rest.
   *
   * @throws TailcastException.Blame if an argument does not have the type that the function states
   * @throws TailcastException if the function fails or reaches a limit
   * @throws IllegalArgumentException if there is no such export, or an argument is no value of the
   *     language
   */
  public Object call(String name, Object... arguments) {
    Program.Port port = export(name);
    return enter(() -> invoke(machine.global(port.global()).get(), port.label(), arguments));
  }

  Object apply(Object function, BlameLabel label, Object[] arguments) {
    return enter(() -> invoke(function, label, arguments));
  }

  private Program.Port export(String name) {
    Program.Port port = program.exports.get(name);
    if (port == null) {
      throw new IllegalArgumentException(
          "the program does not export " + name + "; it exports " + program.exports());
    }
    return port;
  }

  Crossing crossing(BlameLabel label) {
    return new Crossing(this, machine, label);
  }

  private Object invoke(Object function, BlameLabel label, Object[] arguments) {
    Crossing crossing = crossing(label);
    Object[] passed = crossing.arguments(arguments);
    Object callee = machine.boundary().callee(function, passed.length, label);
    return crossing.toHost(
        callbacks == 0 ? machine.call(callee, passed) : machine.callBack(callee, passed));
  }

  Object enter(Supplier<Object> work) {
    return enter(() -> false, work);
  }

  /** Work that is brief runs no code of the program, and needs no thread with a large stack. */
  Object enter(BooleanSupplier isBrief, Supplier<Object> work) {
    if (Thread.currentThread().equals(running)) {
      return callBack(work);
    }
    synchronized (turn) {
      if (machine.isBroken()) {
        throw new IllegalStateException(
            "this instance was stopped in a state that is not safe to use");
      }
      try {
        return isBrief.getAsBoolean() ? work.get() : machine.perform(() -> asRunner(work));
      } catch (Failure failure) {
        throw Failures.translate(failure);
      }
    }
  }

  private Object asRunner(Supplier<Object> work) {
    running = Thread.currentThread();
    try {
      return work.get();
    } catch (Raised raised) {
      machine.recoverFrom(raised);
      throw translate(raised);
    } finally {
      running = null;
      callbackFailure = null;
      callbackException = null;
    }
  }

  private Object callBack(Supplier<Object> work) {
    try {
      if (++callbacks > MOST_CALLBACKS) {
        throw new LimitReached(
            LimitReached.Kind.DEPTH,
            "depth limit: the program and its host call each other more than "
                + MOST_CALLBACKS
                + " deep");
      }
      return work.get();
    } catch (Failure failure) {
      machine.recoverFrom(failure);
      callbackFailure = failure;
      callbackException = translate(failure);
      throw callbackException;
    } finally {
      callbacks--;
    }
  }

  private TailcastException translate(Failure failure) {
    return failure instanceof Raised raised
        ? Failures.translate(raised, valueOf(raised))
        : Failures.translate(failure);
  }

  /** A value that cannot be copied is a handle, so that the exception itself is not lost. */
  private Object valueOf(Raised raised) {
    Span span = Objects.requireNonNullElse(raised.span(), new Span(new SourceFile("", ""), 0, 0));
    BlameLabel label = new BlameLabel("a raised value", false, span);
    try {
      return crossing(label).toHost(raised.value());
    } catch (Failure uncopied) {
      return new Handle(this, raised.value(), label, Boundary.Opaque.OTHER);
    }
  }

  /** How the run fails when a host function has thrown. */
  @SuppressWarnings("ReferenceEquality") // It is the very exception, or another.
  Failure failureFor(Exception thrown, Crossing crossing) {
    if (callbackFailure != null && thrown == callbackException) {
      return callbackFailure;
    }
    if (thrown instanceof TailcastException.Raised raised) {
      try {
        return new Raised(crossing.toProgram(raised.value()));
      } catch (IllegalArgumentException noValue) {
        return failureFor(noValue, crossing);
      }
    }
    Failure failure = new RunError("a host function failed: " + thrown);
    failure.initCause(thrown);
    return failure;
  }
}
