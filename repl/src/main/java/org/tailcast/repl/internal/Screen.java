package org.tailcast.repl.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.tailcast.compiler.internal.frontend.Diagnostic;

/** The output that programs and the REPL share. What the REPL says starts on a line of its own. */
final class Screen extends OutputStream {
  private static final int LONGEST_QUESTION = 60;

  private final OutputStream out;
  private final boolean isWatched;
  private final ByteArrayOutputStream lineStart = new ByteArrayOutputStream();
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
      for (int i = offset; i < offset + length; i++) {
        if (bytes[i] == '\n') {
          lineStart.reset();
        } else if (lineStart.size() <= LONGEST_QUESTION) {
          lineStart.write(bytes[i]);
        }
      }
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  /** The terminal has echoed Ctrl-C. */
  void noteInterrupt() {
    isMidLine = true;
  }

  /** Hands the line that has been begun to the editor, which draws it again and ends it. */
  String takeQuestion() {
    if (lineStart.size() > LONGEST_QUESTION) {
      endLine();
    }
    String question = lineStart.toString(StandardCharsets.UTF_8);
    lineStart.reset();
    isMidLine = false;
    return question;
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
