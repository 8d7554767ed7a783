package org.tailcast.compiler.internal.lang.tc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Warning;
import org.tailcast.compiler.internal.lang.tc.check.Checker;
import org.tailcast.compiler.internal.lang.tc.flow.IdleCasts;
import org.tailcast.compiler.internal.lang.tc.lower.CastInsertion;
import org.tailcast.compiler.internal.lang.tc.lower.CastTrimming;
import org.tailcast.compiler.internal.lang.tc.lower.Lowering;
import org.tailcast.compiler.internal.lang.tc.resolve.Prelude;
import org.tailcast.compiler.internal.lang.tc.resolve.Resolver;
import org.tailcast.compiler.internal.lang.tc.resolve.Scope;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Uses;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** The steps from a parsed file to the core, with what the entries of a REPL share. */
final class Steps {
  /** A file that has been checked: its steps in order, and the names that it ends with. */
  record Checked(List<Node.Binding> bindings, @Nullable Node result, Scope scope) {}

  final GradualTypes types = new GradualTypes();
  final Lowering lowering = new Lowering(types);
  private final Uses uses = new Uses(types);
  private final Prelude prelude = new Prelude(types);

  /** Whether this is a REPL, where any later entry may have a cast. */
  private final boolean isInteractive;

  Steps(boolean isInteractive) {
    this.isInteractive = isInteractive;
  }

  /** Throws a {@link Rejection} with every error, those of the parser included. */
  Checked check(
      Compilation compilation,
      Syntax syntax,
      @Nullable Term expression,
      Scope scope,
      Problems problems) {
    Resolver resolver = new Resolver(compilation, syntax, scope, prelude, types, problems);
    if (expression != null) {
      resolver.expression(expression);
    }
    if (isInteractive) {
      resolver.dropImportedMains();
    } else if (resolver.resolution().isOfFirstRelease()) {
      uses.trustAnnotations();
    }
    Problems.Attempt<Checked> attempt =
        problems.attempt(() -> check(resolver, expression, problems, false));
    if (!attempt.isClean() && !problems.hasErrors() && resolver.resolution().isOfFirstRelease()) {
      // Narrowing shows more than it did, and that must not reject a program that ran.
      Problems.Attempt<Checked> older =
          problems.attempt(() -> check(resolver, expression, problems, true));
      attempt = older.isClean() ? older : attempt;
    }
    Checked checked = problems.keep(attempt);
    problems.stopAtErrors();
    for (Warning warning : problems.warnings()) {
      compilation.warn(warning);
    }
    return checked;
  }

  private Checked check(
      Resolver resolver, @Nullable Term expression, Problems problems, boolean isFirstRelease) {
    Checker checker = new Checker(types, uses, resolver.resolution(), problems, isFirstRelease);
    List<Node.Binding> bindings = checker.program();
    return new Checked(
        bindings, expression == null ? null : checker.expression(expression), resolver.scope());
  }

  List<Binding> lower(List<Node.Binding> bindings, Compilation compilation) {
    CastInsertion insertion = new CastInsertion(types, uses, isInteractive);
    List<Node.Binding> checked = insertion.insert(bindings);
    if (insertion.hasCast() && !isInteractive) {
      IdleCasts idle = new IdleCasts(types);
      if (compilation.uses(Optimisation.RECOVER_TYPES)) {
        idle.analyse(checked);
      }
      checked =
          CastTrimming.run(
              checked,
              types,
              idle,
              compilation.uses(Optimisation.TRIM_CASTS) && uses.isUnknownAlwaysCast());
    }
    return lowering.bindings(checked, false);
  }
}
