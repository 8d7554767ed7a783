package org.tailcast.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Takes arguments and file names as UTF-8 where the locale has only ASCII, as in many containers.
 * Java would lose the other characters. The launcher avoids such a locale; {@code java -jar}
 * cannot.
 */
final class AsciiLocale {
  /** It is mended through {@code /proc}, so only on Linux. */
  static final boolean IS_IN_FORCE =
      "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));

  private AsciiLocale() {}

  private static boolean isAscii(String text) {
    return StandardCharsets.US_ASCII.newEncoder().canEncode(text);
  }

  /** The arguments as the process got them, if they can be found. */
  static String[] recover(String[] arguments) {
    if (!IS_IN_FORCE || isAscii(String.join("", arguments))) {
      return arguments;
    }
    try {
      return recover(arguments, Files.readAllBytes(Path.of("/proc/self/cmdline")));
    } catch (IOException unknown) {
      return arguments;
    }
  }

  /** The command line has a zero after each word, and ends with the arguments. */
  static String[] recover(String[] arguments, byte[] commandLine) {
    String[] spoilt =
        lastWords(new String(commandLine, StandardCharsets.US_ASCII), arguments.length);
    // They differ if Java has read the arguments from a file.
    return Arrays.equals(spoilt, arguments)
        ? lastWords(new String(commandLine, StandardCharsets.UTF_8), arguments.length)
        : arguments;
  }

  private static String[] lastWords(String commandLine, int count) {
    String[] words = commandLine.split("\0", -1);
    return Arrays.copyOfRange(words, Math.max(0, words.length - 1 - count), words.length - 1);
  }

  /**
   * Only through a URI can a path be given as bytes. Java may have misread the current folder too.
   */
  static Path path(String name) {
    if (isAscii(name) && isAscii(System.getProperty("user.dir"))) {
      return Path.of(name);
    }
    StringBuilder uri =
        new StringBuilder(name.startsWith("/") ? "file://" : "file:///proc/self/cwd/");
    for (byte next : name.getBytes(StandardCharsets.UTF_8)) {
      uri.append(next == '/' ? "/" : "%" + HexFormat.of().toHexDigits(next));
    }
    return Path.of(URI.create(uri.toString()));
  }
}
