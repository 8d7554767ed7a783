package org.tailcast.compiler.internal;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Procedure;
import org.tailcast.compiler.internal.emit.ModuleEmitter;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.optimise.ExpandPartials;
import org.tailcast.compiler.internal.optimise.LiftLambdas;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.compiler.internal.optimise.PropagateCopies;
import org.tailcast.compiler.internal.optimise.PurifyLetrec;
import org.tailcast.compiler.internal.optimise.Uncurry;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** The whole compiler, as a list of passes. */
public final class Compiler {
  private Compiler() {}

  /** Compiles a program that imports nothing, and drops its warnings. */
  public static BytecodeModule compile(SourceFile source, Language language, Semantics semantics) {
    return compile(Compilation.standalone(source), language, semantics);
  }

  /** Throws a {@link Rejection} if there are syntax or type errors. */
  public static BytecodeModule compile(
      Compilation compilation, Language language, Semantics semantics) {
    return LargeStack.call(() -> runPasses(compilation, language, semantics));
  }

  private static BytecodeModule runPasses(
      Compilation compilation, Language language, Semantics semantics) {
    try {
      return emit(language.lower(compilation, semantics), compilation, language, semantics);
    } catch (StackOverflowError tooDeep) {
      throw new Rejection("the program is nested too deeply", null);
    }
  }

  /** The passes that follow a front end. */
  static BytecodeModule emit(
      Expression.Lambda lowered, Compilation compilation, Language language, Semantics semantics) {
    Expression.Lambda program = PurifyLetrec.run(lowered);
    if (compilation.uses(Optimisation.PROPAGATE_COPIES)) {
      program = PropagateCopies.run(program);
    }
    if (language.calls() != Language.Calls.SATURATED) {
      program = Uncurry.run(program, language.calls() == Language.Calls.CURRIED_AND_CHECKED);
      if (compilation.uses(Optimisation.EXPAND_PARTIALS)) {
        program = ExpandPartials.run(program);
      }
    }
    List<Procedure> procedures = LiftLambdas.run(program, compilation.variableTypes());
    return ModuleEmitter.emit(
        procedures, compilation.sources(), semantics, compilation.variableTypes());
  }
}
