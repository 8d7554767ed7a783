package org.tailcast.compiler.internal.frontend;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** Reads source as people save it. The rest of the compiler sees clean text with line feeds. */
public final class SourceDecoder {
  private SourceDecoder() {}

  public static SourceFile decode(String name, byte[] bytes) {
    String text = text(bytes);
    if (text.startsWith("\ufeff")) {
      text = text.substring(1);
    }
    // Some Windows tools end a file with Control-Z.
    if (text.endsWith("\u001a")) {
      text = text.substring(0, text.length() - 1);
    }
    return new SourceFile(name, text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  private static String text(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean isUtf8 =
        text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    return isUtf8 ? text : new String(bytes, Charset.forName("windows-1252"));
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
