package org.tailcast.conformance.engine;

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
    try {
      byte[] bytes = ModuleWriter.write(passes.compile(language, semantics, program));
      return new Compiled(ModuleReader.read(bytes), null);
    } catch (Rejection rejection) {
      return new Compiled(null, rejection);
    }
  }

  public Engine.Result run(Engine engine, String input) {
    return module == null ? new Engine.Result("", rejection, null) : engine.run(module, input);
  }
}
