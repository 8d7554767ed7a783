package org.tailcast.debugger.internal.history;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tailcast.vm.internal.console.DiskEnvironment;
import org.tailcast.vm.internal.console.Environment;

/** The program's files and error output. Each request is made once, and replayed from a tape. */
final class RecordedEnvironment implements Environment, AutoCloseable {
  private static final byte[] NOTHING = {};

  private interface Request {
    byte[] make() throws IOException;
  }

  private final Environment real;
  private final Tape tape = new Tape();
  long position;

  RecordedEnvironment(Environment real) {
    this.real = real;
  }

  @Override
  public List<String> arguments() {
    return real.arguments();
  }

  @Override
  public void printError(String text) throws IOException {
    once(
        () -> {
          real.printError(text);
          return NOTHING;
        });
  }

  @Override
  public byte[] read(String file) throws IOException {
    return once(() -> real.read(file));
  }

  @Override
  public void write(String file, byte[] bytes, boolean appends) throws IOException {
    once(
        () -> {
          real.write(file, bytes, appends);
          return NOTHING;
        });
  }

  @Override
  public boolean exists(String file) throws IOException {
    return once(() -> new byte[real.exists(file) ? 1 : 0]).length > 0;
  }

  /** On the tape, an answer follows its length, and the reason for a failure the complement. */
  private byte[] once(Request request) throws IOException {
    if (position == tape.length()) {
      record(request);
    }
    int length = ByteBuffer.wrap(take(Integer.BYTES)).getInt();
    if (length < 0) {
      throw new IOException(new String(take(~length), StandardCharsets.UTF_8));
    }
    return take(length);
  }

  private void record(Request request) throws IOException {
    byte[] answer;
    int length;
    try {
      answer = request.make();
      length = answer.length;
    } catch (IOException e) {
      answer = DiskEnvironment.reason(e).getBytes(StandardCharsets.UTF_8);
      length = ~answer.length;
    }
    tape.append(
        ByteBuffer.allocate(Integer.BYTES + answer.length).putInt(length).put(answer).array());
  }

  private byte[] take(int count) throws IOException {
    byte[] bytes = new byte[count];
    int taken = 0;
    while (taken < count) {
      taken += tape.read(position + taken, bytes, taken, count - taken);
    }
    position += count;
    return bytes;
  }

  @Override
  public void close() throws IOException {
    tape.close();
  }
}
