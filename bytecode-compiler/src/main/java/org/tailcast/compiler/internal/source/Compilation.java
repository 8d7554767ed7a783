package org.tailcast.compiler.internal.source;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.vm.internal.failure.Rejection;
import org.tailcast.vm.internal.failure.SourceFile;
import org.tailcast.vm.internal.failure.Span;

/** The files of one program, and the warnings about them. */
public final class Compilation {
  /** Finds what a program imports. */
  public interface Importer {
    /** The same file must give the same object. Throws a {@link Rejection} if there is none. */
    SourceFile open(String path, Span site);
  }

  private final Importer importer;
  private final Set<SourceFile> sources = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();

  public Compilation(SourceFile main, Importer importer) {
    this.importer = importer;
    sources.add(main);
  }

  /** For a program that is not in a folder. */
  public static Compilation standalone(SourceFile main) {
    return new Compilation(
        main,
        (path, site) -> {
          throw new Rejection("this program is not in a file, so it cannot import", site);
        });
  }

  public SourceFile main() {
    return sources.iterator().next();
  }

  public SourceFile open(String path, Span site) {
    SourceFile file = importer.open(path, site);
    sources.add(file);
    return file;
  }

  public List<SourceFile> sources() {
    return List.copyOf(sources);
  }

  public void warn(Warning warning) {
    warnings.add(warning);
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }
}
