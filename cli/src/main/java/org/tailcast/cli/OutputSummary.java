package org.tailcast.cli;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Keeps a checksum of what a run prints, and its last line, however much there is. */
final class OutputSummary extends OutputStream {
  private static final int LINE_BYTES = 60;

  private final CRC32 checksum = new CRC32();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private boolean isLineEnded;

  @Override
  public void write(int value) {
    checksum.update(value);
    if (value == '\n') {
      isLineEnded = true;
      return;
    }
    if (isLineEnded) {
      line.reset();
      isLineEnded = false;
    }
    if (line.size() <= LINE_BYTES) {
      line.write(value);
    }
  }

  long checksum() {
    return checksum.getValue();
  }

  String lastLine() {
    return line.toString(StandardCharsets.UTF_8) + (line.size() > LINE_BYTES ? "..." : "");
  }
}
