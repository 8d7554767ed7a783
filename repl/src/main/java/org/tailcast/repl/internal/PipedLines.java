package org.tailcast.repl.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.RunError;

/** The lines of a pipe or a file, decoded as source is. */
final class PipedLines implements Lines {
  private final InputStream in;
  private @Nullable String ahead;

  PipedLines(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public @Nullable String peek() {
    if (ahead == null) {
      ahead = read();
    }
    return ahead;
  }

  @Override
  public @Nullable String next() {
    String line = peek();
    ahead = null;
    return line;
  }

  @Override
  public boolean isReady() {
    try {
      return ahead != null || in.available() > 0;
    } catch (IOException closed) {
      return false;
    }
  }

  private @Nullable String read() {
    try {
      int next = in.read();
      if (next < 0) {
        return null;
      }
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (; next >= 0 && next != '\n'; next = in.read()) {
        line.write(next);
        InputLimit.SOURCE_BYTES.require(line.size(), null);
      }
      String text = SourceDecoder.decode("", line.toByteArray()).text();
      return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    } catch (IOException e) {
      throw new RunError("cannot read the input: " + e.getMessage());
    }
  }
}
