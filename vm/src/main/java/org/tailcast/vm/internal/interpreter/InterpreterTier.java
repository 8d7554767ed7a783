package org.tailcast.vm.internal.interpreter;

import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.link.Linker;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.BaselineTier;
import org.tailcast.vm.internal.runtime.Run;

/** The interpreter, as the rest of a run sees it. */
public final class InterpreterTier implements BaselineTier {
  /** Is shown each new activation, before it runs. */
  public interface Observers {
    void observe(Run run, State state);
  }

  private final Observers observers;

  public InterpreterTier(Observers observers) {
    this.observers = observers;
  }

  @Override
  public Routine routine(Linker linker, int index, BytecodeFunction function) {
    return new InterpretedRoutine(linker, index, function);
  }

  @Override
  public Object call(Run run, Object function, Object[] arguments, long word) {
    Interpreter interpreter = new Interpreter(run, word);
    observers.observe(run, interpreter.state());
    return interpreter.run(function, arguments);
  }
}
