package org.tailcast.compiler.internal.grift;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.vm.internal.casts.semantics.Semantics;
import org.tailcast.vm.internal.failure.Rejection;
import org.tailcast.vm.internal.failure.SourceFile;
import org.tailcast.vm.internal.failure.Span;
import org.tailcast.vm.internal.types.Types;

/** The front end of Grift. */
public final class Grift {
  private Grift() {}

  /** Throws a {@link Rejection} at the first syntax or type error. */
  public static Expression.Lambda lower(SourceFile source, Types types, Semantics semantics) {
    List<Datum> data = new Reader(source).readAll();
    List<Statement> program = new ProgramParser(types).parse(data);
    return new ProgramChecker(types, semantics).check(program, new Span(source, 0, 0));
  }
}
