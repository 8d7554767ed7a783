package org.tailcast.lattice.internal;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.lattice.AnnotatedSource;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Constant;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** The program that a sweep is about. */
public final class Subject {

  private static final Set<Opcode> READERS =
      Set.of(
          Opcode.READ_INT, Opcode.READ_FLOAT, Opcode.READ_BOOL, Opcode.READ_BYTE, Opcode.READ_LINE);

  /** The request by which the {@code system} instruction reads. */
  private static final Constant READ_ALL = new Constant.Datum("\"read_all\"");

  private final Compilation compilation;
  private final BytecodeModule module;
  private final Language language;
  private final Semantics semantics;
  private final Function<SourceFile, Compilation.Importer> importers;

  /** The language must have annotations. Throws the {@link Rejection} of a program with errors. */
  public Subject(
      SourceFile source,
      Language language,
      Semantics semantics,
      Function<SourceFile, Compilation.Importer> importers) {
    this.language = language;
    this.semantics = semantics;
    this.importers = importers;
    compilation = new Compilation(source, importers.apply(source));
    module = Compiler.compile(compilation, language, semantics);
  }

  /** Throws a {@link SweepFailure} if the program is its only variant. */
  public Sample sample(int size, long seed) {
    AnnotatedSource annotated =
        Objects.requireNonNull(language.annotations()).find(compilation, semantics);
    Sample sample = Sample.draw(annotated, size, seed, this::isAccepted);
    if (sample.varied().isEmpty()) {
      throw new SweepFailure(source().name() + " has no type annotation that can be removed");
    }
    return sample;
  }

  private boolean isAccepted(String text) {
    try {
      SourceFile variant = new SourceFile(source().name(), text);
      Compiler.compile(new Compilation(variant, importers.apply(variant)), language, semantics);
      return true;
    } catch (Rejection rejection) {
      return false;
    }
  }

  /** Whether its code has an instruction that reads. */
  public boolean mayReadInput() {
    return module.functions().stream()
            .flatMap(function -> function.code().stream())
            .anyMatch(instruction -> READERS.contains(instruction.opcode()))
        || module.constants().contains(READ_ALL);
  }

  public String extension() {
    return language.extensions().get(0);
  }

  SourceFile source() {
    return compilation.main();
  }

  public List<SourceFile> files() {
    return compilation.sources().stream().filter(file -> !file.isLibrary()).toList();
  }

  Semantics semantics() {
    return semantics;
  }
}
