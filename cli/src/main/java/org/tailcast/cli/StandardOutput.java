package org.tailcast.cli;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stdout, which ends the command once its reader has gone, as {@code head} does when it is full, or
 * once it cannot be written.
 */
final class StandardOutput extends OutputStream {
  /** Nobody wants the rest of the output. This is no failure, and has no message. */
  static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The output is lost, as on a full disk. It is no fault of the program. */
  static final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unwritable(IOException cause) {
      super("cannot write the output: " + cause.getMessage(), cause);
    }
  }

  private final OutputStream stream;
  private volatile @Nullable Unwritable loss;
  private boolean isClosed;

  StandardOutput(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(int value) {
    try {
      stream.write(value);
    } catch (IOException e) {
      noteClosing(e);
    }
    stopIfClosed();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      stream.write(bytes, offset, length);
    } catch (IOException e) {
      noteClosing(e);
    }
    stopIfClosed();
  }

  /** Leaves stopping to the next write, so that the flush after a failure does not hide it. */
  @Override
  public void flush() {
    if (loss != null) {
      throw loss;
    }
    try {
      stream.flush();
    } catch (IOException e) {
      noteClosing(e);
    }
  }

  private void stopIfClosed() {
    if (isClosed) {
      throw new Closed();
    }
  }

  private void noteClosing(IOException failure) {
    isClosed = isClosed || isBrokenPipe(failure) || isBadDescriptor(failure);
    if (!isClosed) {
      Unwritable unwritable = new Unwritable(failure);
      loss = unwritable;
      throw unwritable;
    }
  }

  /** Only the message tells, and it is in the user's language, so this breaks a pipe to compare. */
  private static boolean isBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), failure.getMessage());
    }
  }

  /** The same for a stdout that was never open, as after the shell's {@code >&-}. */
  private static boolean isBadDescriptor(IOException failure) {
    try (FileInputStream readOnly = new FileInputStream(ProcessBuilder.Redirect.DISCARD.file());
        OutputStream unwritable = new FileOutputStream(readOnly.getFD())) {
      unwritable.write(0);
      return false;
    } catch (IOException refused) {
      return Objects.equals(refused.getMessage(), failure.getMessage());
    }
  }
}
