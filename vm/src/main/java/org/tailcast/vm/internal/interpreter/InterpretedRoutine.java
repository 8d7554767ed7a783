package org.tailcast.vm.internal.interpreter;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.link.Linker;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.runtime.Settings;

/** A routine with its {@link Action}s. Every routine of a run is one. */
final class InterpretedRoutine extends Routine {
  /** The slots and the operands together, with those of what is inlined once it is translated. */
  int windowSize;

  /** Set once a call need not ask whether there is compiled code. */
  @Nullable Action start;

  @Nullable Action closureStart;

  private Translator.@Nullable Code actions;

  InterpretedRoutine(Linker linker, int index, BytecodeFunction function) {
    super(linker, index, function);
    windowSize = slotCount() + stackSize();
  }

  static InterpretedRoutine of(Routine routine) {
    return (InterpretedRoutine) routine;
  }

  /** Translates the code when it is first interpreted. */
  Translator.Code code(Run run) {
    Settings settings = run.settings();
    if (actions == null) {
      actions = Translator.translate(run.module(), settings, this);
    }
    if (entry() == null && (!settings.compiles() || heat() > settings.hotThreshold())) {
      start = actions.start();
      closureStart = actions.closureStart();
    }
    return actions;
  }

  @Override
  public void install(Entry compiled) {
    super.install(compiled);
    start = null;
    closureStart = null;
  }
}
