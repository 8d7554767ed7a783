package org.tailcast.vm.internal.machine;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Concatenation;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.link.GlobalCell;
import org.tailcast.vm.internal.link.Linker;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.link.Universe;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.TupleLayouts;

/**
 * Runs modules one after another, on one heap and one cast system. They share the globals that have
 * a {@linkplain #sharedName shared name}; a run that fails defines none of those.
 *
 * <p>Each run has a machine of its own for all the code so far, since compiled code depends on the
 * whole module, and a run that is stopped may leave its machine broken. A machine links only what
 * it reaches, so a run costs nothing for the code that it does not.
 */
public final class Workspace {
  /** No language allows it in a name. */
  private static final char MARK = '`';

  private static final Set<Opcode> BRIEF =
      Set.of(
          Opcode.CONSTANT,
          Opcode.LITERAL,
          Opcode.WRAP,
          Opcode.LOAD,
          Opcode.STORE,
          Opcode.DROP,
          Opcode.GLOBAL,
          Opcode.DEFINE,
          Opcode.CLOSURE,
          Opcode.RETURN);

  private final Settings settings;
  private final InputStream in;
  private final OutputStream out;
  private final Environment environment;
  private final TupleLayouts layouts = new TupleLayouts();
  private final CastSystem casts;

  /** The cell in which a run that ended well has defined each shared name. */
  private final Map<String, GlobalCell> definitions = new HashMap<>();

  /** The name of each global so far, as its module gave it, and its cell. */
  private final List<String> names = new ArrayList<>();

  private final List<GlobalCell> cells = new ArrayList<>();
  private Inheritance inheritance = new Inheritance();
  private @Nullable Machine machine;

  public Workspace(
      Semantics semantics,
      Settings settings,
      InputStream in,
      OutputStream out,
      Environment environment) {
    this.settings = settings;
    this.in = in;
    this.out = out;
    this.environment = environment;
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
    Inheritance next = new Inheritance();
    Machine runner = LargeStack.call(() -> load(module, chosen, next));
    inheritance.forward();
    inheritance = next;
    machine = runner;
    List<Global> globals = runner.module().module().globals();
    for (Global global : module.globals()) {
      cells.add(new GlobalCell(globals.get(names.size()).name()));
      names.add(global.name());
    }
    Supplier<Object> work = () -> runner.call(runner.routine(start));
    if (onlyDefines(module)) {
      runner.performBriefly(work);
    } else {
      runner.perform(work);
    }
    for (int i = firstGlobal; i < names.size(); i++) {
      if (names.get(i).indexOf(MARK) >= 0 && cells.get(i).isDefined()) {
        definitions.putIfAbsent(names.get(i), cells.get(i));
      }
    }
    next.defineWaiting();
  }

  /** Whether a module does no more than name constants and functions. */
  private static boolean onlyDefines(BytecodeModule module) {
    // Casting a function only wraps it, unless types are computed by code.
    boolean computesTypes = Semantics.spelled(module.semantics()) == Semantics.LDLC;
    Opcode previous = Opcode.RETURN;
    for (Instruction instruction : module.functions().get(0).code()) {
      Opcode opcode = instruction.opcode();
      boolean wraps = opcode == Opcode.CAST && previous == Opcode.CLOSURE && !computesTypes;
      if (!wraps && !BRIEF.contains(opcode)) {
        return false;
      }
      previous = opcode;
    }
    return true;
  }

  private Machine load(BytecodeModule module, Settings chosen, Inheritance sharing) {
    VerifiedModule own = Verifier.verify(withPlainNames(module));
    casts.addTypes(module.types());
    VerifiedModule whole = machine == null ? own : Concatenation.of(machine.module(), own);
    return new Machine(
        whole, new Universe(casts, layouts, sharing), chosen, new Console(in, out, environment));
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

  /** What one machine takes over from the earlier ones, and leaves to the later. */
  private final class Inheritance implements Universe.Sharing {
    private final Queue<Routine> routines = new ConcurrentLinkedQueue<>();
    private final IdentityHashMap<Object, Object> moved = new IdentityHashMap<>();

    /** The globals that had no value when the machine first needed them. */
    private final Queue<Integer> waiting = new ConcurrentLinkedQueue<>();

    /** A closure of a failed run may still use the cells of that run. */
    @Override
    public GlobalCell global(int index, Linker linker) {
      GlobalCell cell = cells.get(index);
      Object value = definitions.getOrDefault(names.get(index), cell).peek();
      if (value == null) {
        waiting.add(index);
      } else {
        cell.restore(moved.computeIfAbsent(value, old -> move(old, linker)));
      }
      return cell;
    }

    @Override
    public void note(Routine routine) {
      routines.add(routine);
    }

    /** Showing a result may run code that was entered before what it mentions. */
    void defineWaiting() {
      for (int index : waiting) {
        GlobalCell definition = definitions.get(names.get(index));
        if (definition != null && !cells.get(index).isDefined()) {
          cells.get(index).define(definition.get());
        }
      }
    }

    /** Hands the closures of this machine over to whichever is the newest. */
    void forward() {
      for (Routine routine : routines) {
        routine.install(new Forwarder(routine.index(), Workspace.this::newest));
      }
      routines.clear();
      moved.clear();
      waiting.clear();
    }
  }

  /** A closure that a global holds is made anew, to spare its calls the {@link Forwarder}. */
  private static Object move(Object value, Linker linker) {
    if (!(value instanceof Block closure && closure.layout instanceof Routine old)) {
      return value;
    }
    Routine routine = linker.routine(old.index());
    Object tag = old.tag();
    return (tag == null || routine.claim(tag)) ? routine.pack(closure.unpack(0)) : value;
  }

  /** The value of a shared global that a run has defined. */
  public Object value(String name) {
    return Objects.requireNonNull(definitions.get(name)).get();
  }

  /** Lets go of a value that no code will ask for. */
  public void drop(String name) {
    Objects.requireNonNull(definitions.remove(name)).restore(null);
  }

  public CastSystem casts() {
    return casts;
  }
}
