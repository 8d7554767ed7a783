package org.tailcast.lattice.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;

/**
 * What a run came to.
 *
 * @param digest of stdout, without the times that Grift's timer reports
 * @param lastLine the start of the last line of stdout, likewise
 * @param diagnostic stderr, if the run failed
 */
public record Answer(int exitCode, String digest, String lastLine, String diagnostic) {
  private static final String TIMER = "time (sec): ";
  private static final int LINE_BYTES = 60;
  private static final int BUFFER_BYTES = 1 << 16;

  public Answer {
    Objects.requireNonNull(digest);
    Objects.requireNonNull(lastLine);
    Objects.requireNonNull(diagnostic);
  }

  public static Answer of(int exitCode, InputStream stdout, String stderr) throws IOException {
    Reading reading = new Reading();
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int count = stdout.read(buffer); count >= 0; count = stdout.read(buffer)) {
      for (int i = 0; i < count; i++) {
        reading.add(buffer[i]);
      }
    }
    return new Answer(
        exitCode,
        Digests.finish(reading.digest),
        reading.line.toString(StandardCharsets.UTF_8),
        exitCode == 0 ? "" : stderr);
  }

  boolean agreesWith(Answer other) {
    return exitCode == other.exitCode && digest.equals(other.digest);
  }

  /** Goes through output of any length once. A timer may report in the middle of a line. */
  private static final class Reading {
    final MessageDigest digest = Digests.start();
    final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int matched;
    private boolean isLineEnded;

    void add(byte next) {
      if (matched == TIMER.length()) {
        if (next == '.' || (next >= '0' && next <= '9')) {
          return;
        }
        matched = 0;
      }
      matched = next == TIMER.charAt(matched) ? matched + 1 : (next == TIMER.charAt(0) ? 1 : 0);
      digest.update(next);
      if (isLineEnded && next != '\n') {
        line.reset();
      }
      isLineEnded = next == '\n';
      if (!isLineEnded && line.size() < LINE_BYTES) {
        line.write(next);
      }
    }
  }
}
