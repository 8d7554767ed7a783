package org.tailcast.vm.internal.workspace;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.casts.CastSystem;
import org.tailcast.vm.internal.casts.semantics.Semantics;
import org.tailcast.vm.internal.failure.LargeStack;
import org.tailcast.vm.internal.machine.GlobalCell;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.machine.RunLimits;
import org.tailcast.vm.internal.machine.Settings;
import org.tailcast.vm.internal.machine.Tier;
import org.tailcast.vm.internal.values.TupleLayouts;

/**
 * Runs modules one after another, on one heap and one cast system. They share the globals that have
 * a {@linkplain #sharedName shared name}; a run that fails defines none of those.
 *
 * <p>Each run has a machine of its own, for all the code so far. It only interprets, since compiled
 * code belongs to one machine and a closure outlives it.
 */
public final class Workspace {
  /** No language allows it in a name. */
  private static final char MARK = '`';

  private final Settings settings;
  private final InputStream in;
  private final OutputStream out;
  private final TupleLayouts layouts = new TupleLayouts();
  private final CastSystem casts;
  private final Map<String, Object> values = new HashMap<>();

  /** The cells of code that was entered before what it mentions. */
  private final Map<String, List<GlobalCell>> waiting = new HashMap<>();

  private @Nullable Machine machine;

  public Workspace(Semantics semantics, RunLimits limits, InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
    settings = Settings.of(Tier.INTERPRETER).withLimits(limits);
    casts =
        new SharedCasts(
            semantics.open(List.of(), layouts),
            (function, arguments) -> Objects.requireNonNull(machine).callBack(function, arguments));
  }

  /** The serial number tells a definition from an earlier one that it hides. */
  public static String sharedName(String name, int serial) {
    return name + MARK + serial;
  }

  /** Runs the first function of a module, or throws a {@link Failure}. */
  public void run(BytecodeModule module) {
    run(module, settings);
  }

  /** The same for a module that only makes closures and thunks, which no limit should stop. */
  public void define(BytecodeModule module) {
    run(module, settings.withLimits(RunLimits.NONE));
  }

  private void run(BytecodeModule module, Settings chosen) {
    int start = machine == null ? 0 : machine.module().module().functions().size();
    Machine runner = LargeStack.call(() -> load(module, chosen));
    machine = runner;
    int firstGlobal = runner.module().module().globals().size() - module.globals().size();
    Map<String, GlobalCell> unknown = new HashMap<>();
    for (int i = 0; i < module.globals().size(); i++) {
      String name = module.globals().get(i).name();
      Object value = values.get(name);
      if (value != null) {
        runner.global(firstGlobal + i).define(value);
      } else if (name.indexOf(MARK) >= 0) {
        unknown.put(name, runner.global(firstGlobal + i));
      }
    }
    runner.perform(() -> runner.call(runner.routine(start)));
    unknown.forEach(this::keep);
  }

  private Machine load(BytecodeModule module, Settings chosen) {
    BytecodeModule own = withPlainNames(module);
    VerifiedModule whole =
        Verifier.verify(machine == null ? own : Concatenation.of(machine.module().module(), own));
    casts.addTypes(module.types());
    return Semantics.lending(casts, layouts, () -> new Machine(whole, chosen, in, out));
  }

  /** As run-time errors should spell them. */
  private static BytecodeModule withPlainNames(BytecodeModule module) {
    List<Global> globals = new ArrayList<>();
    for (Global global : module.globals()) {
      int mark = global.name().indexOf(MARK);
      globals.add(
          mark < 0
              ? global
              : new Global(global.name().substring(0, mark), global.representation()));
    }
    return new BytecodeModule(
        module.semantics(),
        module.sources(),
        module.constants(),
        module.types(),
        module.casts(),
        module.signatures(),
        module.layouts(),
        globals,
        module.functions());
  }

  private void keep(String name, GlobalCell cell) {
    if (!cell.isDefined()) {
      waiting.computeIfAbsent(name, unused -> new ArrayList<>()).add(cell);
      return;
    }
    values.put(name, cell.get());
    for (GlobalCell earlier : waiting.getOrDefault(name, List.of())) {
      earlier.define(cell.get());
    }
    waiting.remove(name);
  }

  /** The value of a shared global that a run has defined. */
  public Object value(String name) {
    return Objects.requireNonNull(values.get(name));
  }

  /** Lets go of a value that no later module will ask for. */
  public void drop(String name) {
    values.remove(name);
  }

  public CastSystem casts() {
    return casts;
  }
}
