package org.tailcast.debugger.internal.protocol;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * The source files of a module as one client names them. Their text comes from the module, and no
 * path that a client sends is ever opened.
 */
final class Sources {
  private final List<SourceFile> files;
  private final boolean mayBeElsewhere;
  private final int firstLine;
  private final int firstColumn;

  /** Where the client can find a file. It asks for the text of the others. */
  private final Map<SourceFile, String> paths = new HashMap<>();

  private final Map<String, SourceFile> byPath = new HashMap<>();

  /**
   * @param mayBeElsewhere whether the client may have its copy of the files in another folder
   * @param embedded whether it has none
   */
  Sources(
      BytecodeModule module,
      InitializeRequestArguments client,
      boolean mayBeElsewhere,
      boolean embedded) {
    files = module.sources();
    this.mayBeElsewhere = mayBeElsewhere;
    firstLine = Objects.equals(client.getLinesStartAt1(), false) ? 0 : 1;
    firstColumn = Objects.equals(client.getColumnsStartAt1(), false) ? 0 : 1;
    for (SourceFile file : files) {
      try {
        Path path = Path.of(file.name()).toAbsolutePath().normalize();
        byPath.put(path.toString(), file);
        byPath.put(path.toRealPath().toString(), file);
        if (!embedded && Files.isRegularFile(path)) {
          paths.put(file, path.toString());
        }
      } catch (IOException | InvalidPathException notOnDisk) {
        // The module has its text.
      }
    }
  }

  int reference(SourceFile file) {
    return files.indexOf(file) + 1;
  }

  List<SourceFile> files() {
    return files;
  }

  Source describe(SourceFile file) {
    List<String> parts = parts(file.name());
    Source source = new Source();
    source.setName(parts.get(parts.size() - 1));
    source.setPath(paths.getOrDefault(file, file.name()));
    if (!paths.containsKey(file)) {
      source.setSourceReference(reference(file));
    }
    return source;
  }

  SourceFile find(int reference) {
    if (reference < 1 || reference > files.size()) {
      throw new DebugError("the program has no such source");
    }
    return files.get(reference - 1);
  }

  SourceFile find(Source source) {
    Integer reference = source.getSourceReference();
    if (reference != null && reference > 0) {
      return find(reference);
    }
    String path = Objects.requireNonNullElse(source.getPath(), "");
    SourceFile file = byPath.get(path);
    if (file == null && mayBeElsewhere) {
      file =
          files.stream()
              .filter(each -> sharedParts(each.name(), path) > 0)
              .max(Comparator.comparingInt(each -> sharedParts(each.name(), path)))
              .orElse(null);
    }
    if (file == null) {
      throw new DebugError(path + " is not part of the program");
    }
    paths.put(file, path);
    return file;
  }

  /** How many folders and names two paths have in common at their ends. */
  private static int sharedParts(String one, String other) {
    List<String> left = parts(one);
    List<String> right = parts(other);
    int shared = 0;
    while (shared < Math.min(left.size(), right.size())
        && left.get(left.size() - 1 - shared).equals(right.get(right.size() - 1 - shared))) {
      shared++;
    }
    return shared;
  }

  private static List<String> parts(String path) {
    return List.of(path.split("[/\\\\]", -1));
  }

  int lineFromClient(int line) {
    return line + 1 - firstLine;
  }

  int line(Span span) {
    return span.line() - 1 + firstLine;
  }

  /** The protocol counts in UTF-16 units. */
  int column(Span span) {
    return span.start() - span.file().lineStart(span.line()) + firstColumn;
  }

  static Span endOf(Span span) {
    return new Span(span.file(), span.end(), span.end());
  }
}
