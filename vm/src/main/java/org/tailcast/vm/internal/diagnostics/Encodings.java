package org.tailcast.vm.internal.diagnostics;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads text as people save it: in UTF-8, UTF-16 or UTF-32, and otherwise in Windows-1252. */
public final class Encodings {
  private Encodings() {}

  /** Without a byte-order mark. */
  public static String decode(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    return wide != null ? withoutMark(new String(bytes, wide)) : narrow(bytes);
  }

  /** Data may hold a zero byte, so without a mark it is wide only if it starts as plain text. */
  public static String decodeData(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide == null) {
      return narrow(bytes);
    }
    String text = new String(bytes, wide);
    boolean isMarked = isOfMark(bytes[0]) || (bytes.length > 2 && isOfMark(bytes[2]));
    boolean isPlain = text.length() >= 2 && isPlain(text.charAt(0)) && isPlain(text.charAt(1));
    return isMarked || isPlain ? withoutMark(text) : narrow(bytes);
  }

  private static boolean isOfMark(byte value) {
    return Byte.toUnsignedInt(value) >= 0xfe;
  }

  private static boolean isPlain(char character) {
    return character >= '\t' && character <= 0xff;
  }

  private static String withoutMark(String text) {
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** A mark says UTF-8, whatever follows. */
  private static String narrow(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean isUtf8 =
        text.startsWith("\ufeff")
            || text.indexOf('\ufffd') < 0
            || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    return isUtf8 ? withoutMark(text) : new String(bytes, Charset.forName("windows-1252"));
  }

  /** Known by a byte-order mark, or by the zero bytes of a first character in ASCII. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes.length < 2) {
      return null;
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)) {
      return StandardCharsets.UTF_16LE;
    }
    return null;
  }
}
