package org.tailcast.compiler.internal.frontend;

import org.tailcast.vm.internal.diagnostics.Encodings;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** Reads source as people save it. The rest of the compiler sees clean text with line feeds. */
public final class SourceDecoder {
  private SourceDecoder() {}

  public static SourceFile decode(String name, byte[] bytes) {
    String text = Encodings.decode(bytes);
    // Some Windows tools end a file with Control-Z.
    if (text.endsWith("\u001a")) {
      text = text.substring(0, text.length() - 1);
    }
    return new SourceFile(name, text.replace("\r\n", "\n").replace('\r', '\n'));
  }
}
