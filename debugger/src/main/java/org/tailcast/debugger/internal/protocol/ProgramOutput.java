package org.tailcast.debugger.internal.protocol;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Passes the program's output on to its own stream, and as text to a listener. */
final class ProgramOutput extends OutputStream {
  private static final int BUFFER_BYTES = 1 << 14;

  private final OutputStream own;
  private final Consumer<String> listener;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES);
  private final CharBuffer text = CharBuffer.allocate(BUFFER_BYTES);
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  ProgramOutput(OutputStream own, Consumer<String> listener) {
    this.own = own;
    this.listener = listener;
  }

  @Override
  public void write(int value) throws IOException {
    own.write(value);
    if (!bytes.put((byte) value).hasRemaining()) {
      tell();
    }
  }

  @Override
  public void flush() throws IOException {
    tell();
    own.flush();
  }

  /** The start of a character waits for its end. */
  private void tell() {
    decoder.decode(bytes.flip(), text.clear(), false);
    bytes.compact();
    if (text.flip().hasRemaining()) {
      listener.accept(text.toString());
    }
  }
}
