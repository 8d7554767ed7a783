package org.tailcast.debugger.internal.history;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The program's output, of which each byte is passed on the first time only. */
final class OutputOnce extends OutputStream {
  private static final int REMEMBERED_BYTES = 1 << 14;

  private final OutputStream sink;
  private final byte[] latest = new byte[REMEMBERED_BYTES];
  private long passedOn;
  long position;

  OutputOnce(OutputStream sink) {
    this.sink = sink;
  }

  @Override
  public void write(int value) throws IOException {
    if (position++ == passedOn) {
      latest[(int) (passedOn++ % REMEMBERED_BYTES)] = (byte) value;
      sink.write(value);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int repeated = (int) Math.min(length, passedOn - position);
    position += length;
    for (int i = repeated; i < length; i++) {
      latest[(int) (passedOn++ % REMEMBERED_BYTES)] = bytes[offset + i];
    }
    if (repeated < length) {
      sink.write(bytes, offset + repeated, length - repeated);
    }
  }

  @Override
  public void flush() throws IOException {
    sink.flush();
  }

  /** What has been written up to the position, as far back as it is remembered. */
  String recent() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (long at = Math.max(0, passedOn - REMEMBERED_BYTES); at < position; at++) {
      bytes.write(latest[(int) (at % REMEMBERED_BYTES)]);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
