package org.tailcast.conformance.engine;

import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** A program that is compiled once for all the engines: its module, or else why it has none. */
public record Compiled(BytecodeModule module, Rejection rejection) {
  /** Goes by way of the bytes of a {@code .gbc} file. */
  public static Compiled of(Passes passes, Language language, Semantics semantics, String program) {
    return of(passes.prepare(language, program), language, semantics);
  }

  public static Compiled of(Compilation compilation, Language language, Semantics semantics) {
    try {
      byte[] bytes = ModuleWriter.write(Compiler.compile(compilation, language, semantics));
      return new Compiled(ModuleReader.read(bytes), null);
    } catch (Rejection rejection) {
      return new Compiled(null, rejection);
    }
  }

  public Engine.Result run(Engine engine, String input) {
    return module == null ? new Engine.Result("", rejection, null) : engine.run(module, input);
  }
}
