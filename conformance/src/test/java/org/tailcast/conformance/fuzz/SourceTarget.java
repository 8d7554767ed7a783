package org.tailcast.conformance.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** A parser with its checker, and the passes behind them. */
record SourceTarget(Language language) implements Target {
  @Override
  public void check(byte[] input) {
    SourceFile source = SourceDecoder.decode("input", input);
    Semantics semantics = language.semantics().get(input.length % language.semantics().size());
    // What the compiler has accepted must load.
    compile(source, language, semantics).ifPresent(Admission::admit);
  }

  static Optional<BytecodeModule> compile(
      SourceFile source, Language language, Semantics semantics) {
    try {
      return Optional.of(Compiler.compile(source, language, semantics));
    } catch (Rejection refusal) {
      Diagnostic.render(refusal, source.name(), false);
      return Optional.empty();
    }
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return Samples.programs(language.extensions()).stream()
        .map(text -> text.getBytes(StandardCharsets.UTF_8))
        .toList();
  }
}
