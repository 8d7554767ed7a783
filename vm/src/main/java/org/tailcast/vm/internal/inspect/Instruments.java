package org.tailcast.vm.internal.inspect;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.interpreter.InterpreterTier;
import org.tailcast.vm.internal.interpreter.State;
import org.tailcast.vm.internal.runtime.Run;

/** Gives each activation of the interpreter the tracer and the profiler that a run asks for. */
public final class Instruments implements InterpreterTier.Observers {
  private @Nullable Profile profile;

  /** Comes before anything runs. */
  public void attachTo(Run run) {
    if (run.settings().profiles()) {
      profile = new Profile(run.module().module().casts(), run.casts().counter(), run.statistics());
    }
  }

  public @Nullable Profile profile() {
    return profile;
  }

  @Override
  public void observe(Run run, State state) {
    Consumer<String> trace = run.settings().trace();
    if (trace != null) {
      state.watcher = new Tracer(run, state, trace);
    }
    if (profile != null) {
      state.castObserver = new Profiler(profile, state);
    }
  }
}
