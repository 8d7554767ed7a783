package org.tailcast.vm.internal.bytecode;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.value.Representation;

/** A whole program, as a {@code .gbc} file holds it. A run calls function 0, with no arguments. */
public record BytecodeModule(
    String semantics,
    List<SourceFile> sources,
    List<Constant> constants,
    List<TypeEntry> types,
    List<CastEntry> casts,
    List<Signature> signatures,
    List<List<Representation>> layouts,
    List<Global> globals,
    List<BytecodeFunction> functions,
    int format) {
  public static final int FIRST_FORMAT = 1;
  public static final int NEWEST_FORMAT = 2;

  public BytecodeModule {
    sources = Prefix.copyOf(sources);
    constants = Prefix.copyOf(constants);
    types = Prefix.copyOf(types);
    casts = Prefix.copyOf(casts);
    signatures = Prefix.copyOf(signatures);
    layouts = Prefix.copyOf(layouts);
    globals = Prefix.copyOf(globals);
    functions = Prefix.copyOf(functions);
  }

  /** A module of the newest format. */
  public BytecodeModule(
      String semantics,
      List<SourceFile> sources,
      List<Constant> constants,
      List<TypeEntry> types,
      List<CastEntry> casts,
      List<Signature> signatures,
      List<List<Representation>> layouts,
      List<Global> globals,
      List<BytecodeFunction> functions) {
    this(
        semantics,
        sources,
        constants,
        types,
        casts,
        signatures,
        layouts,
        globals,
        functions,
        NEWEST_FORMAT);
  }

  /** The earliest format that can hold these constants and casts. */
  public static int formatFor(List<Constant> constants, List<CastEntry> casts) {
    for (CastEntry cast : casts) {
      if (cast.label().writtenTarget() != null) {
        return 2;
      }
    }
    for (Constant constant : constants) {
      if (constant instanceof Constant.Labels) {
        return 2;
      }
    }
    return FIRST_FORMAT;
  }

  public Constant.Numeric number(int index) {
    return (Constant.Numeric) constants.get(index);
  }

  public String text(int index) {
    return ((Constant.Text) constants.get(index)).text();
  }

  public String datum(int index) {
    return ((Constant.Datum) constants.get(index)).notation();
  }

  public List<String> labels(int index) {
    return ((Constant.Labels) constants.get(index)).labels();
  }

  /** The signature of a call instruction, direct or not. */
  public Signature signatureOf(Instruction call) {
    return call.opcode().callsValue()
        ? signatures.get(call.first())
        : functions.get(call.first()).signature();
  }

  BytecodeModule withFunctions(List<BytecodeFunction> others) {
    return new BytecodeModule(
        semantics, sources, constants, types, casts, signatures, layouts, globals, others, format);
  }
}
