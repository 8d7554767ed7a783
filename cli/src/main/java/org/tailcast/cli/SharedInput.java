package org.tailcast.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Gives every run the same input. It reads only as far as some run does, so it never waits idly.
 */
final class SharedInput {
  private static final int CHUNK_BYTES = 8192;

  private final InputStream source;
  private byte[] seen = new byte[CHUNK_BYTES];
  private int length;
  private boolean hasEnded;

  SharedInput(InputStream source) {
    this.source = source;
  }

  InputStream fromStart() {
    return new Replay();
  }

  private void readMore() throws IOException {
    if (length == seen.length) {
      seen = Arrays.copyOf(seen, length + Math.min(length, Integer.MAX_VALUE - length));
    }
    int count = source.read(seen, length, seen.length - length);
    hasEnded = count <= 0;
    length += Math.max(count, 0);
  }

  private final class Replay extends InputStream {
    private int position;

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int wanted) throws IOException {
      if (position == length && !hasEnded) {
        readMore();
      }
      int count = Math.min(wanted, length - position);
      System.arraycopy(seen, position, buffer, offset, count);
      position += count;
      return count == 0 && wanted > 0 ? -1 : count;
    }
  }
}
