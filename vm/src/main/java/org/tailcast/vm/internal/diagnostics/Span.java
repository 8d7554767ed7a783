package org.tailcast.vm.internal.diagnostics;

/** The characters of a file from offset {@code start} up to, but without, {@code end}. */
public record Span(SourceFile file, int start, int end) {
  public int line() {
    return file.lineAt(start);
  }

  public int column() {
    return file.text().codePointCount(file.lineStart(line()), start) + 1;
  }

  @Override
  public String toString() {
    return file.name() + ":" + line() + ":" + column();
  }
}
