package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Types;

/** The front end of Grift. */
public final class Grift {
  private Grift() {}

  /** Throws a {@link Rejection} at the first syntax or type error. */
  public static Expression.Lambda lower(Compilation compilation, Types types, Semantics semantics) {
    SourceFile source = compilation.main();
    List<Datum> data = new Reader(source).readAll();
    ProgramParser parser = new ProgramParser(types);
    List<Statement> program = new ArrayList<>();
    for (String name : compilation.hostValues()) {
      program.add(parser.hostValue(name));
    }
    program.addAll(parser.parse(data));
    for (String name : compilation.exports()) {
      Statement export = parser.export(name, types.of(Constructor.DYN));
      if (export == null) {
        throw compilation.noExport(name);
      }
      program.add(export);
    }
    return new ProgramChecker(types, semantics).check(program, new Span(source, 0, 0));
  }
}
