package org.tailcast.debugger.internal.history;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.LongSupplier;
import org.tailcast.vm.internal.diagnostics.RunError;

/** The program's clock, which gives the same readings when they are taken again. */
final class RecordedClock implements LongSupplier, AutoCloseable {
  private final Tape tape = new Tape();
  long position;

  @Override
  public long getAsLong() {
    ByteBuffer reading = ByteBuffer.allocate(Long.BYTES);
    try {
      if (position == tape.length()) {
        tape.append(reading.putLong(0, System.nanoTime()).array());
      }
      position += tape.read(position, reading.array(), 0, Long.BYTES);
    } catch (IOException e) {
      throw new RunError("cannot record the timer: " + e.getMessage());
    }
    return reading.getLong(0);
  }

  @Override
  public void close() throws IOException {
    tape.close();
  }
}
