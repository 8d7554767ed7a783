package org.tailcast.compiler.internal;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Procedure;
import org.tailcast.compiler.internal.emit.ModuleEmitter;
import org.tailcast.compiler.internal.flow.RecoverTypes;
import org.tailcast.compiler.internal.gcl.Gcl;
import org.tailcast.compiler.internal.grady.Grady;
import org.tailcast.compiler.internal.grift.Grift;
import org.tailcast.compiler.internal.ldgv.Ldgv;
import org.tailcast.compiler.internal.passes.ExpandPartials;
import org.tailcast.compiler.internal.passes.LiftLambdas;
import org.tailcast.compiler.internal.passes.Optimisation;
import org.tailcast.compiler.internal.passes.PropagateCopies;
import org.tailcast.compiler.internal.passes.PurifyLetrec;
import org.tailcast.compiler.internal.passes.Uncurry;
import org.tailcast.compiler.internal.source.Compilation;
import org.tailcast.compiler.internal.tc.Tailcast;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.casts.semantics.Semantics;
import org.tailcast.vm.internal.failure.LargeStack;
import org.tailcast.vm.internal.failure.Rejection;
import org.tailcast.vm.internal.failure.SourceFile;
import org.tailcast.vm.internal.types.Types;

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
      Expression.Lambda program =
          switch (language) {
            case GRIFT -> lowerGrift(compilation, semantics);
            case GCL -> Gcl.lower(compilation.main());
            case TC -> Tailcast.lower(compilation);
            case GRADY -> Grady.lower(compilation);
            case GRADY_CORE -> Grady.lowerCore(compilation);
            case LDGV -> Ldgv.lower(compilation);
          };
      return emit(program, compilation, language, semantics);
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
    if (language != Language.GRIFT) {
      program = Uncurry.run(program, /* operandsAreChecked= */ language == Language.TC);
      if (compilation.uses(Optimisation.EXPAND_PARTIALS)) {
        program = ExpandPartials.run(program);
      }
    }
    List<Procedure> procedures = LiftLambdas.run(program, compilation.variableTypes());
    return ModuleEmitter.emit(
        procedures, compilation.sources(), semantics, compilation.variableTypes());
  }

  private static Expression.Lambda lowerGrift(Compilation compilation, Semantics semantics) {
    Types types = new Types();
    Expression.Lambda program = Grift.lower(compilation, types, semantics);
    return compilation.uses(Optimisation.RECOVER_TYPES)
        ? RecoverTypes.run(program, types, semantics, compilation.uses(Optimisation.SPECIALISE))
        : program;
  }
}
