package org.tailcast.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** Finds imports beside the file that names them. However a file is reached, it is read once. */
final class ImportedFiles implements Compilation.Importer {
  private final SourceFile main;
  private final Map<Path, SourceFile> files = new HashMap<>();

  ImportedFiles(SourceFile main) {
    this.main = main;
  }

  @Override
  public SourceFile open(String path, Span site) {
    try {
      String name = UserFiles.beside(site.file().name(), path);
      if (UserFiles.areSame(name, main.name())) {
        return main;
      }
      byte[] bytes = UserFiles.read(name, InputLimit.SOURCE_BYTES);
      return files.computeIfAbsent(
          UserFiles.identity(name), unused -> SourceDecoder.decode(name, bytes));
    } catch (UsageError | Rejection unreadable) {
      throw new Rejection(String.valueOf(unreadable.getMessage()), site);
    }
  }
}
