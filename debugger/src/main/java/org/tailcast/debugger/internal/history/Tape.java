package org.tailcast.debugger.internal.history;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended once and read again. All but the newest are in a temporary file. */
final class Tape implements AutoCloseable {
  private static final int MOST_IN_MEMORY = 1 << 20;

  private byte[] newest = new byte[0];
  private int newestCount;
  private long inFile;
  private @Nullable FileChannel file;

  long length() {
    return inFile + newestCount;
  }

  void append(byte[] bytes) throws IOException {
    if (newestCount > MOST_IN_MEMORY) {
      spill();
    }
    if (newestCount + bytes.length > newest.length) {
      newest = Arrays.copyOf(newest, 2 * (newestCount + bytes.length));
    }
    System.arraycopy(bytes, 0, newest, newestCount, bytes.length);
    newestCount += bytes.length;
  }

  /** Reads from a position before the end, and returns how many bytes it has read. */
  int read(long position, byte[] into, int offset, int most) throws IOException {
    if (file != null && position < inFile) {
      return file.read(ByteBuffer.wrap(into, offset, most), position);
    }
    int count = (int) Math.min(most, length() - position);
    System.arraycopy(newest, (int) (position - inFile), into, offset, count);
    return count;
  }

  private void spill() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("tailcast-", ".tape"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    ByteBuffer bytes = ByteBuffer.wrap(newest, 0, newestCount);
    while (bytes.hasRemaining()) {
      file.write(bytes, inFile + bytes.position());
    }
    inFile += newestCount;
    newestCount = 0;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
