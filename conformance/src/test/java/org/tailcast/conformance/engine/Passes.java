package org.tailcast.conformance.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** The optimisations to compile with. A program must mean the same with and without them. */
public enum Passes {
  ALL,
  NONE;

  public BytecodeModule compile(Language language, Semantics semantics, String program) {
    return Compiler.compile(prepare(language, program), language, semantics);
  }

  /** A line {@code ;@ NAME} starts a file that the program can import. */
  public Compilation prepare(Language language, String program) {
    String[] texts = program.split("(?m)^;@ ", -1);
    Map<String, SourceFile> files = new HashMap<>();
    for (int i = 1; i < texts.length; i++) {
      String[] file = texts[i].split("\n", 2);
      files.put(file[0], new SourceFile(file[0], file[1]));
    }
    Compilation compilation =
        new Compilation(
            new SourceFile("test" + language.extensions().get(0), texts[0]),
            (path, site) ->
                Optional.ofNullable(files.get(path))
                    .orElseThrow(() -> new Rejection("there is no " + path, site)));
    if (this == NONE) {
      List.of(Optimisation.values()).forEach(compilation::switchOff);
    }
    return compilation;
  }
}
