package org.tailcast.compiler.internal;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Procedure;
import org.tailcast.compiler.internal.emit.ModuleEmitter;
import org.tailcast.compiler.internal.passes.LiftLambdas;
import org.tailcast.compiler.internal.passes.PurifyLetrec;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.casts.semantics.Semantics;
import org.tailcast.vm.internal.failure.LargeStack;
import org.tailcast.vm.internal.failure.Rejection;
import org.tailcast.vm.internal.failure.SourceFile;

/** The whole compiler, as a list of passes. */
public final class Compiler {
  private Compiler() {}

  /** Throws a {@link Rejection} at the first syntax or type error. */
  public static BytecodeModule compile(SourceFile source, Language language, Semantics semantics) {
    return LargeStack.call(() -> runPasses(source, language, semantics));
  }

  private static BytecodeModule runPasses(
      SourceFile source, Language language, Semantics semantics) {
    try {
      Expression.Lambda program = language.lower(source);
      program = PurifyLetrec.run(program);
      List<Procedure> procedures = LiftLambdas.run(program);
      return ModuleEmitter.emit(procedures, source, semantics);
    } catch (StackOverflowError tooDeep) {
      throw new Rejection("the program is nested too deeply", null);
    }
  }
}
