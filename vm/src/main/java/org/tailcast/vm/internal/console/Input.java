package org.tailcast.vm.internal.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.RunError;

/** Reads numbers as C's {@code scanf} does: the longest one, leaving what follows unread. */
final class Input {
  private static final int END = -1;
  private static final int QUOTED_BYTES = 20;
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final InputStream stream;
  private final Output prompts;
  private final byte[] buffer = new byte[8192];
  private int position;
  private int limit;

  Input(InputStream stream, Output prompts) {
    this.stream = stream;
    this.prompts = prompts;
  }

  byte[] unread() {
    return Arrays.copyOfRange(buffer, position, limit);
  }

  void setUnread(byte[] bytes) {
    System.arraycopy(bytes, 0, buffer, 0, bytes.length);
    position = 0;
    limit = bytes.length;
  }

  int readByte() {
    int next = peek(0);
    if (next != END) {
      position++;
    }
    return next;
  }

  /** Without its line ending, or null at the end of the input. */
  @Nullable String readLine() {
    skip(0, BYTE_ORDER_MARK);
    if (peek(0) == END) {
      return null;
    }
    if (peek(0) >= 0xfe && peek(1) >= 0xfe) {
      throw expected("a line");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = readByte(); next != END && next != '\n'; next = readByte()) {
      bytes.write(next);
    }
    String line = bytes.toString(StandardCharsets.UTF_8);
    return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
  }

  /** Throws if what is left is too large to hold. */
  byte[] readAll() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (peek(0) != END) {
      DiskEnvironment.requireRoomFor(bytes.size());
      bytes.write(buffer, position, limit - position);
      position = limit;
    }
    return bytes.toByteArray();
  }

  long readInt() {
    skipSpace();
    if (!isDigit(peek(signLength(0)))) {
      throw expected("an integer");
    }
    StringBuilder text = new StringBuilder();
    take(text, signLength(0));
    takeDigits(text);
    try {
      return Long.parseLong(text.toString());
    } catch (NumberFormatException tooLarge) {
      return text.charAt(0) == '-' ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
  }

  double readFloat() {
    skipSpace();
    int sign = signLength(0);
    StringBuilder text = new StringBuilder();
    if (!isDigit(peek(sign)) && !(peek(sign) == '.' && isDigit(peek(sign + 1)))) {
      return readNamedFloat(sign);
    }
    take(text, sign);
    takeDigits(text);
    if (peek(0) == '.') {
      take(text, 1);
      takeDigits(text);
    }
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + signLength(1)))) {
      take(text, 1 + signLength(1));
      takeDigits(text);
    }
    return Decimals.parse(text);
  }

  private double readNamedFloat(int sign) {
    double infinity = peek(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    if (skip(sign, "infinity") || skip(sign, "inf")) {
      return infinity;
    }
    if (skip(sign, "nan")) {
      return Double.NaN;
    }
    throw expected("a float");
  }

  boolean readBool() {
    skipSpace();
    boolean value = skip(0, "#t");
    if (!value && !skip(0, "#f")) {
      throw expected("#t or #f");
    }
    return value;
  }

  private void skipSpace() {
    skip(0, BYTE_ORDER_MARK);
    while (peek(0) == ' ' || (peek(0) >= '\t' && peek(0) <= '\r')) {
      position++;
    }
  }

  /** Skips to the end of a lower-case word, if it stands at an offset in either case. */
  private boolean skip(int offset, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Character.toLowerCase(peek(offset + i)) != word.charAt(i)) {
        return false;
      }
    }
    position += offset + word.length();
    return true;
  }

  private int signLength(int offset) {
    return peek(offset) == '-' || peek(offset) == '+' ? 1 : 0;
  }

  private void take(StringBuilder text, int count) {
    for (int i = 0; i < count; i++) {
      text.append((char) readByte());
    }
  }

  private void takeDigits(StringBuilder text) {
    while (isDigit(peek(0))) {
      take(text, 1);
    }
  }

  private static boolean isDigit(int next) {
    return next >= '0' && next <= '9';
  }

  private int peek(int offset) {
    while (position + offset >= limit) {
      if (!fill()) {
        return END;
      }
    }
    return buffer[position + offset] & 0xff;
  }

  private boolean fill() {
    prompts.flush();
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    try {
      int count = stream.read(buffer, limit, buffer.length - limit);
      limit += Math.max(count, 0);
      return count > 0;
    } catch (IOException e) {
      throw new RunError("cannot read the input: " + e.getMessage());
    }
  }

  private RunError expected(String what) {
    return new RunError("expected " + what + " in the input, found " + whatFollows());
  }

  private String whatFollows() {
    if (peek(0) == END) {
      return "its end";
    }
    if (peek(0) >= 0xfe) {
      return "UTF-16 text; save it as UTF-8";
    }
    int length = 1;
    while (length < QUOTED_BYTES && position + length < limit && peek(length) > ' ') {
      length++;
    }
    return '"' + new String(buffer, position, length, StandardCharsets.UTF_8) + '"';
  }
}
