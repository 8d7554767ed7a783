package org.tailcast.conformance.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** The small programs of the repository. */
final class Samples {
  private static final List<String> FOLDERS =
      List.of("src/test/programs", "src/test/bytecode", "../cli/src/main/rehearsal", "../examples");
  private static final int MAXIMUM_LENGTH = 4000;

  private Samples() {}

  static List<String> programs(List<String> extensions) throws IOException {
    List<String> programs = new ArrayList<>();
    for (Path file : files(extensions)) {
      for (String chunk : Files.readString(file).split("(?m)^;;; .*\n")) {
        if (!chunk.isEmpty() && chunk.length() < MAXIMUM_LENGTH) {
          programs.add(chunk.replaceAll("(?m)^;[<>!?=].*\n", ""));
        }
      }
    }
    return programs;
  }

  static List<Path> files(List<String> extensions) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String folder : FOLDERS) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files
            .filter(file -> extensions.stream().anyMatch(file.toString()::endsWith))
            .sorted()
            .forEach(found::add);
      }
    }
    return found;
  }

  /** The samples of bytecode, and the programs that compile, each under one of its semantics. */
  static List<BytecodeModule> modules() throws IOException {
    List<BytecodeModule> modules = new ArrayList<>();
    for (Path file : files(List.of(".gbc"))) {
      modules.add(ModuleReader.read(Files.readAllBytes(file)));
    }
    for (Language language :
        Languages.all().stream().filter(each -> each != Shipped.GRADY_CORE).toList()) {
      for (String program : programs(language.extensions())) {
        Compilation compilation = Compilation.standalone(new SourceFile("seed", program));
        Stream.of(Optimisation.values())
            .filter(Optimisation::removesCasts)
            .forEach(compilation::switchOff);
        try {
          modules.add(
              Compiler.compile(
                  compilation,
                  language,
                  language.semantics().get(modules.size() % language.semantics().size())));
        } catch (Rejection refusal) {
          // Some of the programs are there to be refused.
        }
      }
    }
    return modules;
  }
}
