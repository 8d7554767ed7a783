package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.bytecode.Constant;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.value.Representation;

/** What the functions of a module share. */
final class Declarations {
  final Sources sources;
  final TypePool types;
  final CastPool casts;
  final Pool<Constant> constants = new Pool<>("constant");
  final Pool<Signature> signatures = new Pool<>("signature");
  final Pool<List<Representation>> layouts = new Pool<>("layout");
  final Names functionNames = new Names("function");
  final Names globalNames = new Names("global");
  final List<Global> globals = new ArrayList<>();

  Declarations(SourceFile assembly, Semantics semantics) {
    sources = new Sources(assembly);
    types = new TypePool(TypeNotation.of(semantics));
    casts = new CastPool(types, sources);
  }

  /** Reads the rest of {@code .global NAME: REPRESENTATION, ...}. */
  void declareGlobals(Line line) {
    do {
      Name name = globalNames.read(line);
      globalNames.declare(name, globals.size());
      line.expect(":");
      globals.add(new Global(name.stem(), Literals.representation(line)));
    } while (line.accept(","));
  }
}
