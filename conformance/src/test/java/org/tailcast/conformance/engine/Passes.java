package org.tailcast.conformance.engine;

import java.util.List;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** The optimisations to compile with. A program must mean the same with and without them. */
public enum Passes {
  ALL,
  NONE;

  public BytecodeModule compile(Language language, Semantics semantics, String program) {
    return Compiler.compile(prepare(language, program), language, semantics);
  }

  public Compilation prepare(Language language, String program) {
    Compilation compilation =
        Compilation.standalone(new SourceFile("test" + language.extensions().get(0), program));
    if (this == NONE) {
      List.of(Optimisation.values()).forEach(compilation::switchOff);
    }
    return compilation;
  }
}
