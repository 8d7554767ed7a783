package org.tailcast.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Objects;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** A program compiled and verified once, to be run any number of times in this process. */
record LoadedProgram(VerifiedModule module) {
  static LoadedProgram of(Program program) {
    return compile(compilationOf(program), Semantics.LAZY_D);
  }

  /** With every cast that the program has as written, for the semantics to work on. */
  static LoadedProgram withCasts(Program program, Semantics semantics) {
    Compilation compilation = compilationOf(program);
    compilation.switchOff(Optimisation.RECOVER_TYPES);
    return compile(compilation, semantics);
  }

  private static Compilation compilationOf(Program program) {
    return Compilation.standalone(
        new SourceFile(program.griftFile(), program.text(program.griftFile())));
  }

  private static LoadedProgram compile(Compilation compilation, Semantics semantics) {
    return new LoadedProgram(
        Verifier.verify(
            Compiler.compile(
                compilation, Objects.requireNonNull(Languages.named("grift")), semantics)));
  }

  /** Runs the program on a new machine and returns the first line of its output. */
  String answer(Tier tier, String input) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    new Machine(module, Settings.of(tier), new ByteArrayInputStream(input.getBytes(UTF_8)), output)
        .run();
    return output.toString(UTF_8).lines().findFirst().orElse("");
  }
}
