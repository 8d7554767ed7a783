package org.tailcast.compiler;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.Position;
import org.tailcast.vm.Program;
import org.tailcast.vm.TailcastException;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * Compiles source text to a {@link Program}. It reads no files. Its settings are immutable: each
 * method returns a new compiler, and any number of threads may share one.
 *
 * <pre>{@code
 * Program program =
 *     SourceCompiler.defaults().withExports("twice").compile("a.tc", "let twice (n : Int) = 2 * n");
 * program.run(RunOptions.defaults()).call("twice", 21); // 42L
 * }</pre>
 */
public final class SourceCompiler {
  private final @Nullable Semantics semantics;
  private final List<String> imports;
  private final List<String> exports;
  private final Function<String, Optional<String>> files;
  private final Consumer<String> warnings;

  private SourceCompiler(
      @Nullable Semantics semantics,
      List<String> imports,
      List<String> exports,
      Function<String, Optional<String>> files,
      Consumer<String> warnings) {
    this.semantics = semantics;
    this.imports = imports;
    this.exports = exports;
    this.files = files;
    this.warnings = warnings;
  }

  /** The default semantics of each language; no host values, exports, other files or warnings. */
  public static SourceCompiler defaults() {
    return new SourceCompiler(null, List.of(), List.of(), name -> Optional.empty(), warning -> {});
  }

  /** Chooses what casts mean, by a name such as {@code lazy-ud}. */
  public SourceCompiler withSemantics(String name) {
    Semantics named = Semantics.spelled(name);
    if (named == null) {
      throw new IllegalArgumentException(name + " is not one of " + List.of(Semantics.values()));
    }
    return new SourceCompiler(named, imports, exports, files, warnings);
  }

  /**
   * Binds these names, at the dynamic type, to {@linkplain org.tailcast.vm.RunOptions#withHostValue
   * values that the host supplies} to each run. It is for {@code .tc} and {@code .grift}.
   */
  public SourceCompiler withHostValues(String... names) {
    return new SourceCompiler(semantics, distinct(names), exports, files, warnings);
  }

  /**
   * Offers these top-level definitions to the host, each under a cast to the dynamic type. It is
   * for {@code .tc} and {@code .grift}.
   */
  public SourceCompiler withExports(String... names) {
    return new SourceCompiler(semantics, imports, distinct(names), files, warnings);
  }

  /**
   * Says what {@code import} finds.
   *
   * @param texts is given the path, as seen from where the name of the main file is
   */
  public SourceCompiler withFiles(Function<String, Optional<String>> texts) {
    return new SourceCompiler(semantics, imports, exports, Objects.requireNonNull(texts), warnings);
  }

  /** Is told each warning, as {@code FILE:LINE:COLUMN: message}. */
  public SourceCompiler withWarnings(Consumer<String> listener) {
    return new SourceCompiler(semantics, imports, exports, files, Objects.requireNonNull(listener));
  }

  /**
   * Checks and compiles a program.
   *
   * @param name for positions; its extension says what the language is
   * @throws TailcastException.Rejected if it has an error, or does not define an export
   * @throws IllegalArgumentException if the language is unknown, or does not fit the settings
   */
  public Program compile(String name, String text) {
    Language language = languageOf(name);
    try {
      Map<String, SourceFile> known = new HashMap<>();
      SourceFile main = decode(name, text);
      Compilation compilation =
          new Compilation(main, (path, site) -> open(path, site, main, known));
      compilation.meetHost(imports, exports);
      BytecodeModule module =
          Compiler.compile(
              compilation, language, semantics != null ? semantics : language.semantics().get(0));
      compilation
          .warnings()
          .forEach(warning -> warnings.accept(warning.span() + ": " + warning.message()));
      return Program.load(ModuleWriter.write(module));
    } catch (Rejection rejection) {
      throw translate(rejection);
    }
  }

  private Language languageOf(String name) {
    Language language = Languages.ofFile(name);
    if (language == null) {
      throw new IllegalArgumentException("the extension of " + name + " is not that of a language");
    }
    if (semantics != null && !language.semantics().contains(semantics)) {
      throw new IllegalArgumentException(language + " has the semantics " + language.semantics());
    }
    boolean meetsHost = !imports.isEmpty() || !exports.isEmpty();
    if (meetsHost && !language.meetsHost()) {
      throw new IllegalArgumentException(
          "a " + language + " program has no host values or exports");
    }
    return language;
  }

  private SourceFile open(String path, Span site, SourceFile main, Map<String, SourceFile> known) {
    try {
      Path wanted = Path.of(site.file().name()).resolveSibling(path).normalize();
      if (wanted.equals(Path.of(main.name()).normalize())) {
        return main;
      }
      return known.computeIfAbsent(
          wanted.toString(),
          name ->
              decode(
                  name,
                  files.apply(name).orElseThrow(() -> new Rejection("cannot find " + name, site))));
    } catch (InvalidPathException invalid) {
      throw new Rejection("this is not the name of a file", site);
    }
  }

  /** As for a file, so that the same line endings and limits hold. */
  private static SourceFile decode(String name, String text) {
    return SourceDecoder.decode(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> distinct(String[] names) {
    return List.copyOf(new LinkedHashSet<>(List.of(names)));
  }

  private static TailcastException translate(Rejection rejection) {
    Span span = rejection.span();
    TailcastException rejected =
        new TailcastException.Rejected(
            String.valueOf(rejection.getMessage()),
            span == null ? null : new Position(span.file().name(), span.line(), span.column()));
    rejection.others().forEach(other -> rejected.addSuppressed(translate(other)));
    return rejected;
  }
}
