package org.tailcast.vm.internal.machine;

import org.tailcast.vm.internal.link.Universe;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.link.GlobalCell;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.TupleLayouts;

/**
 * Runs modules one after another, on one heap and one cast system. They share the globals that have
 * a {@linkplain #sharedName shared name}; a run that fails defines none of those.
 *
 * <p>Each run has a machine of its own for all the code so far, since compiled code depends on the
 * whole module, and a run that is stopped may leave its machine broken.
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

  /** The name of each global so far, as its module gave it. */
  private final List<String> names = new ArrayList<>();

  /** The cells of code that was entered before what it mentions. */
  private final Map<String, List<GlobalCell>> waiting = new HashMap<>();

  private final Set<String> dropped = new HashSet<>();
  private @Nullable Machine machine;

  public Workspace(Semantics semantics, Settings settings, InputStream in, OutputStream out) {
    this.settings = settings;
    this.in = in;
    this.out = out;
    casts =
        new SharedCasts(
            semantics.open(List.of(), layouts),
            (function, arguments) -> newest().callBack(function, arguments));
  }

  /** The serial number tells a definition from an earlier one that it hides. */
  public static String sharedName(String name, int serial) {
    return name + MARK + serial;
  }

  private Machine newest() {
    return Objects.requireNonNull(machine);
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
    Machine previous = machine;
    int start = previous == null ? 0 : previous.module().module().functions().size();
    int firstGlobal = names.size();
    Machine runner = LargeStack.call(() -> load(module, chosen));
    machine = runner;
    module.globals().forEach(global -> names.add(global.name()));
    if (previous != null) {
      inherit(previous, firstGlobal);
      for (int function = 0; function < start; function++) {
        previous.routine(function).install(new Forwarder(function, this::newest));
      }
    }
    runner.perform(() -> runner.call(runner.routine(start)));
    for (int i = firstGlobal; i < names.size(); i++) {
      if (names.get(i).indexOf(MARK) >= 0) {
        keep(names.get(i), runner.global(i));
      }
    }
  }

  private Machine load(BytecodeModule module, Settings chosen) {
    BytecodeModule own = withPlainNames(module);
    VerifiedModule whole =
        Verifier.verify(machine == null ? own : Concatenation.of(machine.module().module(), own));
    casts.addTypes(module.types());
    return new Machine(whole, new Universe(casts, layouts), chosen, in, out);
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

  /** Defines the newest machine's globals. A closure of a failed run may still use that run's. */
  private void inherit(Machine previous, int previousGlobals) {
    IdentityHashMap<Object, Object> moved = new IdentityHashMap<>();
    values.replaceAll((name, value) -> moved.computeIfAbsent(value, this::move));
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Object value = values.get(name);
      if (value == null
          && i < previousGlobals
          && previous.global(i).isDefined()
          && !dropped.contains(name)) {
        value = moved.computeIfAbsent(previous.global(i).get(), this::move);
      }
      if (value != null) {
        newest().global(i).define(value);
      } else if (waiting.containsKey(name)) {
        waiting.get(name).add(newest().global(i));
      }
    }
  }

  /** A closure that a global holds is made anew, to spare its calls the {@link Forwarder}. */
  private Object move(Object value) {
    if (!(value instanceof Block closure && closure.layout instanceof Routine old)) {
      return value;
    }
    Routine routine = newest().routine(old.index());
    Object tag = old.tag();
    return (tag == null || routine.claim(tag)) ? routine.pack(closure.unpack(0)) : value;
  }

  private void keep(String name, GlobalCell cell) {
    if (!cell.isDefined()) {
      waiting.computeIfAbsent(name, unused -> new ArrayList<>()).add(cell);
      return;
    }
    values.put(name, cell.get());
    for (GlobalCell earlier : waiting.getOrDefault(name, List.of())) {
      if (!earlier.isDefined()) {
        earlier.define(cell.get());
      }
    }
    waiting.remove(name);
  }

  /** The value of a shared global that a run has defined. */
  public Object value(String name) {
    return Objects.requireNonNull(values.get(name));
  }

  /** Lets go of a value that no code will ask for. */
  public void drop(String name) {
    values.remove(name);
    dropped.add(name);
  }

  public CastSystem casts() {
    return casts;
  }
}
