package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** The files that positions point into: those that are declared, and then the assembly itself. */
final class Sources {
  private final SourceFile assembly;
  private final List<SourceFile> declared = new ArrayList<>();
  private final Names names = new Names("source");
  private boolean pointsIntoAssembly;

  Sources(SourceFile assembly) {
    this.assembly = assembly;
  }

  Name readName(Line line) {
    return names.read(line);
  }

  void declare(Name name, String text) {
    InputLimit.SOURCES.require(declared.size() + 1, name.span());
    names.declare(name, declared.size());
    declared.add(new SourceFile(name.stem(), text));
  }

  /** Makes a piece of the assembly the position of something that has no other. */
  Span own(Span span) {
    pointsIntoAssembly = true;
    return span;
  }

  /** Reads {@code [SOURCE:]LINE:COLUMN[+LENGTH]}. */
  Span position(Line line) {
    int start = line.start();
    int source = 0;
    if (!Character.isDigit(line.peek())) {
      source = names.lookUp(line);
      line.expect(":");
    }
    int row = line.natural("a line");
    line.expect(":");
    int column = line.natural("a column");
    int length = line.accept("+") ? line.natural("a length") : 0;
    if (declared.isEmpty()) {
      throw new Rejection("a position needs a .source to point into", line.since(start));
    }
    SourceFile file = declared.get(source);
    if (row < 1
        || row > file.lineCount()
        || column < 1
        || column - 1 > file.lineEnd(row) - file.lineStart(row)
        || length > file.text().length() - (file.lineStart(row) + column - 1)) {
      throw new Rejection("this position lies outside " + file.name(), line.since(start));
    }
    int offset = file.lineStart(row) + column - 1;
    return new Span(file, offset, offset + length);
  }

  List<SourceFile> files() {
    List<SourceFile> files = new ArrayList<>(declared);
    if (pointsIntoAssembly) {
      files.add(assembly);
    }
    return files;
  }
}
