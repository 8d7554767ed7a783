package org.tailcast.repl.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a running entry reads: the lines that follow it, taken only as they are asked for. */
final class ProgramInput extends InputStream {
  private final Supplier<@Nullable String> lines;
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

  ProgramInput(Supplier<@Nullable String> lines) {
    this.lines = lines;
  }

  @Override
  public int read() {
    fill();
    return line.read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    fill();
    return line.read(bytes, offset, length);
  }

  private void fill() {
    String next = line.available() > 0 ? null : lines.get();
    if (next != null) {
      line = new ByteArrayInputStream((next + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }
}
