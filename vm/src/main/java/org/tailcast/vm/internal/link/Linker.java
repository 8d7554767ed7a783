package org.tailcast.vm.internal.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Effect;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.Caller;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.set.notation.Constants;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Selector;
import org.tailcast.vm.internal.value.Shape;
import org.tailcast.vm.internal.value.TupleLayouts;
import org.tailcast.vm.internal.value.Updater;

/** Turns the indices in a module's code into the objects of one run. */
public final class Linker {
  private final VerifiedModule verified;
  private final BytecodeModule module;
  private final TupleLayouts layouts;
  private final CastSystem casts;
  private final Statistics statistics;
  private final Caller caller;
  private final Map<Signature, Signature> signatures = new HashMap<>();
  private final Routine.Factory factory;
  private final Universe.@Nullable Sharing sharing;

  // Filled in on demand, since each entry of a REPL uses little of all the code so far.
  private final Map<Integer, GlobalCell> globals = new HashMap<>();
  private final Map<Integer, Routine> routines = new HashMap<>();

  public Linker(
      VerifiedModule verified,
      Universe universe,
      boolean exactStatistics,
      Caller caller,
      Routine.Factory factory) {
    this.verified = verified;
    this.caller = caller;
    module = verified.module();
    layouts = universe.layouts();
    casts = universe.casts();
    statistics = new Statistics(casts.counter(), exactStatistics);
    this.factory = factory;
    sharing = universe.sharing();
  }

  public Statistics statistics() {
    return statistics;
  }

  public synchronized GlobalCell global(int index) {
    GlobalCell cell = globals.get(index);
    if (cell == null) {
      cell =
          sharing != null
              ? sharing.global(index, this)
              : new GlobalCell(module.globals().get(index).name());
      globals.put(index, cell);
    }
    return cell;
  }

  public CastSystem casts() {
    return casts;
  }

  public synchronized Routine routine(int index) {
    Routine routine = routines.get(index);
    if (routine == null) {
      routine = factory.routine(this, index, module.functions().get(index));
      routines.put(index, routine);
      if (sharing != null) {
        sharing.note(routine);
      }
    }
    return routine;
  }

  int stackSize(int function) {
    int deepest = 0;
    for (int i = 0; i < module.functions().get(function).code().size(); i++) {
      deepest = Math.max(deepest, verified.stack(function, i).depth());
    }
    return deepest + 1;
  }

  Operation[] link(Routine routine) {
    List<Instruction> instructions = routine.function().code();
    Operation[] code = new Operation[instructions.size()];
    for (int i = 0; i < code.length; i++) {
      Effect effect = verified.effect(routine.index(), i);
      code[i] = new Operation(instructions.get(i).opcode(), routine, i, effect);
    }
    for (Operation operation : code) {
      operation.next = code[Math.min(operation.index + 1, code.length - 1)];
      List<Operand> operands = operation.opcode.operands();
      for (int position = 0; position < operands.size(); position++) {
        resolve(operation, operands.get(position), operation.instruction().operand(position), code);
      }
      bindHelper(operation);
    }
    return code;
  }

  private void resolve(Operation operation, Operand operand, int index, Operation[] code) {
    switch (operand) {
      case NUMBER -> operation.bits = module.number(index).bits();
      case TEXT -> operation.text = module.text(index);
      case SHAPE -> operation.shape = Shape.of(module.labels(index));
      case SLOT, PLACE -> operation.place = index;
      case GLOBAL -> operation.global = global(index);
      case FORWARD, BACKWARD -> operation.target = code[index];
      case FUNCTION -> {
        operation.callee = routine(index);
        operation.signature = operation.callee.function().signature();
        operation.layout = operation.callee;
      }
      case SIGNATURE -> operation.signature = intern(module.signatures().get(index));
      case LAYOUT -> operation.layout = layouts.of(module.layouts().get(index));
      case FIELD -> operation.place = operation.layout.place(index);
      case CAST -> resolveCast(operation, index);
      case TYPE -> resolveType(operation, index);
      case DATUM -> operation.datum = Constants.read(module.datum(index));
      case BUILTIN -> operation.combinator = Builtin.withCode(index);
      case COUNT, REPRESENTATION -> {}
    }
  }

  private void bindHelper(Operation operation) {
    switch (operation.opcode) {
      case SHOW -> operation.combinator = casts.typeValues(caller).shower();
      case RECORD -> operation.combinator = new Combinators.RecordMaker(operation.shape);
      case RECORD_GET -> operation.selector = new Selector(operation.text);
      case RECORD_WITH -> operation.combinator = new Updater(operation.shape);
      case ARRAY -> operation.combinator = Combinators.ARRAY;
      case THUNK -> operation.combinator = Combinators.THUNK;
      case CAST_APPLY -> operation.combinator = Combinators.CAST_APPLY;
      case CAST_DELAY -> operation.combinator = new Combinators.Delay(casts.counter());
      default -> {}
    }
  }

  private void resolveCast(Operation operation, int index) {
    if (operation.opcode == Opcode.CAST_MAKE) {
      operation.combinator = casts.typeValues(caller).castMaker(module.casts().get(index).label());
    } else {
      operation.cast = chain(index);
      operation.datum = operation.cast;
      operation.conversion = operation.cast.specialize();
    }
  }

  private void resolveType(Operation operation, int type) {
    switch (operation.opcode) {
      case TYPE_VALUE -> operation.datum = casts.typeValues(caller).type(type);
      case TYPE_MAKE -> operation.combinator = casts.typeValues(caller).typeMaker(type);
      case MONOTONIC -> operation.conversion = casts.monotonic(type);
      case VIEW -> operation.conversion = casts.view(type, accessLabel(operation));
      default -> operation.test = casts.test(type);
    }
  }

  public static BlameLabel accessLabel(Operation operation) {
    return new BlameLabel("an access to a monotonic cell", false, operation.instruction().span());
  }

  private Cast chain(int first) {
    CastEntry entry = module.casts().get(first);
    Cast chain = cast(entry);
    while (entry.next() != CastEntry.LAST) {
      entry = module.casts().get(entry.next());
      chain = chain.before(cast(entry));
    }
    return chain;
  }

  private Cast cast(CastEntry entry) {
    return casts.cast(entry.source(), entry.target(), entry.label());
  }

  Signature intern(Signature signature) {
    return Objects.requireNonNullElse(signatures.putIfAbsent(signature, signature), signature);
  }
}
