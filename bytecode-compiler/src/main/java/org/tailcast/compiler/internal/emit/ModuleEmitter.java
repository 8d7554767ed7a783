package org.tailcast.compiler.internal.emit;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Immediate;
import org.tailcast.compiler.internal.core.Procedure;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Constant;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.notation.Constants;
import org.tailcast.vm.internal.value.Representation;

/** Builds a module, and keeps the pools that its functions share. */
public final class ModuleEmitter {
  final Pool<Constant> constants = new Pool<>();
  final Pool<TypeGraph> types = new Pool<>();
  final Pool<Signature> signatures = new Pool<>();
  final Pool<List<Representation>> layouts = new Pool<>();
  final Pool<Variable> globals = new Pool<>();
  private final List<CastEntry> casts = new ArrayList<>();

  private final List<Procedure> procedures;
  final VariableTypes variableTypes;

  private ModuleEmitter(List<Procedure> procedures, VariableTypes variableTypes) {
    this.procedures = procedures;
    this.variableTypes = variableTypes;
  }

  public static BytecodeModule emit(
      List<Procedure> procedures,
      List<SourceFile> sources,
      Semantics semantics,
      VariableTypes variableTypes) {
    ModuleEmitter module = new ModuleEmitter(procedures, variableTypes);
    List<BytecodeFunction> functions = new ArrayList<>();
    for (Procedure procedure : procedures) {
      functions.add(new FunctionEmitter(module, procedure).emit());
    }
    return new BytecodeModule(
        semantics.toString(),
        sources,
        module.constants.entries(),
        module.typeEntries(),
        module.casts,
        module.signatures.entries(),
        module.layouts.entries(),
        module.globalEntries(),
        functions);
  }

  /**
   * Such a call keeps its frame even in tail position, so that a failure can point at it. A library
   * makes no tail call of a function that it is given, so no loop grows by that.
   */
  boolean entersLibrary(Expression.DirectCall call) {
    return procedures.get(call.procedure()).body().span().file().isLibrary()
        && !call.span().file().isLibrary();
  }

  /** Adds a cast that is followed by the entry {@code next}, and returns its index. */
  int addCast(Expression.Cast cast, int next) {
    return addCast(new Immediate.PoolCast(cast.source(), cast.target(), cast.label()), next);
  }

  int addCast(Immediate.PoolCast cast, int next) {
    int source = types.indexOf(cast.source());
    casts.add(new CastEntry(source, types.indexOf(cast.target()), cast.label(), next));
    return casts.size() - 1;
  }

  /** The first operand of a primitive's instruction, or 0 if it has none. */
  int operandOf(Primitive primitive) {
    Immediate immediate = primitive.immediate();
    if (immediate instanceof Immediate.Text text) {
      return constants.indexOf(new Constant.Text(text.text()));
    }
    if (immediate instanceof Immediate.PoolType type) {
      return types.indexOf(type.type());
    }
    if (immediate instanceof Immediate.PoolCast cast) {
      return addCast(cast, CastEntry.LAST);
    }
    if (immediate instanceof Immediate.Datum datum) {
      return constants.indexOf(new Constant.Datum(Constants.write(datum.value())));
    }
    if (immediate instanceof Immediate.Operation operation) {
      return operation.builtin().code();
    }
    if (immediate instanceof Immediate.Field field) {
      return layouts.indexOf(field.layout());
    }
    if (immediate instanceof Immediate.Labels shape) {
      return constants.indexOf(new Constant.Labels(shape.labels()));
    }
    return switch (primitive.opcode()) {
      case ARRAY -> primitive.operands().size();
      case TUPLE -> layouts.indexOf(Expression.representations(primitive.operands()));
      case VECTOR_GET, UNWRAP -> primitive.representation().code();
      default -> 0;
    };
  }

  private List<TypeEntry> typeEntries() {
    List<TypeEntry> entries = new ArrayList<>();
    // The pool grows as its parts are found.
    while (entries.size() < types.entries().size()) {
      TypeGraph type = types.entries().get(entries.size());
      List<Integer> parts = new ArrayList<>();
      for (TypeGraph part : type.parts()) {
        parts.add(types.indexOf(part));
      }
      entries.add(new TypeEntry(type.entryName(), parts));
    }
    return entries;
  }

  private List<Global> globalEntries() {
    List<Global> entries = new ArrayList<>();
    for (Variable global : globals.entries()) {
      Global entry = new Global(global.name(), global.representation());
      variableTypes.note(entry, global.type());
      entries.add(entry);
    }
    return entries;
  }
}
