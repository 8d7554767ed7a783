package org.tailcast.compiler.internal.lang.tc;

import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** The front end of the Tailcast language. */
public final class Tailcast {
  private Tailcast() {}

  /** Throws a {@link Rejection} with all the syntax errors, or else all the type errors. */
  public static Lambda lower(Compilation compilation) {
    Problems problems = new Problems();
    GradualTypes types = new GradualTypes();
    SourceUnit root = new Loader(compilation, types, problems).load(compilation.main());
    problems.stopAtErrors();
    Casts casts = new Casts(types, problems, false);
    Lambda program = new ProgramChecker(compilation, types, problems, casts).check(root);
    problems.stopAtErrors();
    if (casts.leftOverloadsUnguarded()) {
      program =
          new ProgramChecker(compilation, types, problems, new Casts(types, problems, true))
              .check(root);
    }
    problems.warnings().forEach(compilation::warn);
    return program;
  }
}
