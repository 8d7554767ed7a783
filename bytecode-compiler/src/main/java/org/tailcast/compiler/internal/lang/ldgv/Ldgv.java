package org.tailcast.compiler.internal.lang.ldgv;

import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** The front end of {@code .ldgv}, {@code .ccldgv} and {@code .gldgv}, which are one language. */
public final class Ldgv {
  private Ldgv() {}

  /** Throws a {@link Rejection} at the first error. */
  public static Lambda lower(Compilation compilation) {
    SourceFile source = compilation.main();
    Span start = new Span(source, 0, 0);
    ProgramChecker checker = new ProgramChecker(start);
    new DeclarationParser(source).declarations().forEach(checker::declare);
    SourceFile expression = compilation.expression();
    if (expression != null) {
      return Values.program(checker.run(new DeclarationParser(expression).expression()), source);
    }
    if (!checker.hasMain()) {
      compilation.lackResult();
    }
    return Values.program(checker.runMain(start), source);
  }
}
