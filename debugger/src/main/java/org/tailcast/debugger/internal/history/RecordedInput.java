package org.tailcast.debugger.internal.history;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The program's input, which is read from its source once and from a tape after that. */
final class RecordedInput extends InputStream {
  private static final int CHUNK_BYTES = 8192;
  private static final long POLL_MILLISECONDS = 10;

  /** The input has yet to come, and the debugger has something else to do. */
  static final class Interrupted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final InputStream source;
  private final BooleanSupplier isWanted;
  private final Tape tape = new Tape();
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "tailcast input");
            thread.setDaemon(true);
            return thread;
          });
  private @Nullable Future<byte[]> coming;
  private boolean hasEnded;
  long position;

  RecordedInput(InputStream source, BooleanSupplier isWanted) {
    this.source = source;
    this.isWanted = isWanted;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    if (position == tape.length() && !hasEnded) {
      byte[] chunk = awaitChunk();
      hasEnded = chunk.length == 0;
      tape.append(chunk);
    }
    if (position == tape.length()) {
      return -1;
    }
    int count = tape.read(position, into, offset, most);
    position += count;
    return count;
  }

  private byte[] awaitChunk() throws IOException {
    Future<byte[]> chunk = coming != null ? coming : reader.submit(this::readChunk);
    coming = chunk;
    while (true) {
      try {
        byte[] bytes = chunk.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        coming = null;
        return bytes;
      } catch (TimeoutException notYet) {
        if (isWanted.getAsBoolean()) {
          throw new Interrupted();
        }
      } catch (ExecutionException | InterruptedException e) {
        throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
      }
    }
  }

  private byte[] readChunk() throws IOException {
    byte[] bytes = new byte[CHUNK_BYTES];
    return Arrays.copyOf(bytes, Math.max(0, source.read(bytes)));
  }

  @Override
  public void close() throws IOException {
    reader.shutdown();
    tape.close();
  }
}
