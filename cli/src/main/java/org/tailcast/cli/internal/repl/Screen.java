package org.tailcast.cli.internal.repl;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.tailcast.compiler.internal.source.Diagnostic;

/** The output that programs and the REPL share. What the REPL says starts on a line of its own. */
final class Screen extends OutputStream {
  private final OutputStream out;
  private final boolean isWatched;
  private volatile boolean isMidLine;

  Screen(OutputStream out, boolean isWatched) {
    this.out = out;
    this.isWatched = isWatched;
  }

  @Override
  public void write(int next) throws IOException {
    write(new byte[] {(byte) next}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    isMidLine = length == 0 ? isMidLine : bytes[offset + length - 1] != '\n';
    if (isWatched) {
      out.flush();
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  /** For what a terminal echoes by itself. */
  void noteEcho(boolean endsLine) {
    isMidLine = !endsLine;
  }

  void endLine() {
    print(isMidLine ? "\n" : "");
  }

  void say(String line) {
    endLine();
    print(Diagnostic.printable(line) + "\n");
  }

  private void print(String text) {
    try {
      write(text.getBytes(StandardCharsets.UTF_8));
      flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
