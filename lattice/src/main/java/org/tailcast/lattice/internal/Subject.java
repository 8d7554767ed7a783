package org.tailcast.lattice.internal;

import java.util.List;
import java.util.function.Function;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.Language;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.lattice.AnnotatedSource;
import org.tailcast.compiler.internal.frontend.lattice.Sample;
import org.tailcast.compiler.internal.lang.grift.GriftAnnotations;
import org.tailcast.compiler.internal.lang.tc.TailcastAnnotations;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** The program that a sweep is about. */
public final class Subject {
  public static final List<Language> LANGUAGES = List.of(Language.GRIFT, Language.TC);

  private final Compilation compilation;
  private final Language language;
  private final Semantics semantics;
  private final Function<SourceFile, Compilation.Importer> importers;

  /** Throws the {@link Rejection} of a program that has errors. */
  public Subject(
      SourceFile source,
      Language language,
      Semantics semantics,
      Function<SourceFile, Compilation.Importer> importers) {
    this.language = language;
    this.semantics = semantics;
    this.importers = importers;
    compilation = compile(source);
  }

  private Compilation compile(SourceFile source) {
    Compilation fresh = new Compilation(source, importers.apply(source));
    Compiler.compile(fresh, language, semantics);
    return fresh;
  }

  /** Throws a {@link SweepFailure} if the program is its only variant. */
  public Sample sample(int size, long seed) {
    AnnotatedSource annotated =
        language == Language.GRIFT
            ? GriftAnnotations.find(source(), semantics)
            : TailcastAnnotations.find(compilation);
    Sample sample = Sample.draw(annotated, size, seed, this::isAccepted);
    if (sample.varied().isEmpty()) {
      throw new SweepFailure(source().name() + " has no type annotation that can be removed");
    }
    return sample;
  }

  private boolean isAccepted(String text) {
    try {
      compile(new SourceFile(source().name(), text));
      return true;
    } catch (Rejection rejection) {
      return false;
    }
  }

  /** No program can read without naming a primitive that does. */
  public boolean mayReadInput() {
    String reader = language == Language.GRIFT ? "read-" : "read_line";
    return files().stream().anyMatch(file -> file.text().contains(reader));
  }

  public String extension() {
    return language.extensions().get(0);
  }

  SourceFile source() {
    return compilation.main();
  }

  List<SourceFile> files() {
    return compilation.sources();
  }

  Semantics semantics() {
    return semantics;
  }
}
