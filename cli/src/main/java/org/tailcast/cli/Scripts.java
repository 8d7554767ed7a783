package org.tailcast.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Files that start with {@code #!}, whose arguments the system puts straight after their name. */
final class Scripts {
  static final String LANGUAGE = "tc";

  private Scripts() {}

  static boolean isScript(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == '#' && bytes[1] == '!';
  }

  /** Makes {@code SCRIPT WORDS} and {@code run SCRIPT WORDS} into {@code run SCRIPT -- WORDS}. */
  static String[] withSeparator(String[] arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    if (words.isEmpty()) {
      return arguments;
    }
    String first = words.get(0);
    // No command has such a name.
    if ((first.contains("/") || first.contains(".")) && isScript(first)) {
      words.add(1, Options.SEPARATOR);
      words.add(0, "run");
    } else if (first.equals("run")) {
      for (int i = 1; i < arguments.length - 1 && !arguments[i].equals(Options.SEPARATOR); i++) {
        if (isScript(arguments[i])) {
          if (!belongsToRun(arguments[i + 1])) {
            words.add(i + 1, Options.SEPARATOR);
          }
          break;
        }
      }
    }
    return words.toArray(new String[0]);
  }

  private static boolean belongsToRun(String word) {
    return word.equals(Options.SEPARATOR)
        || (word.startsWith("--")
            && new RunCommand().describe().optionsMap().containsKey(word.split("=", 2)[0]));
  }

  /** A pipe is left unread. */
  private static boolean isScript(String name) {
    if (!UserFiles.isRegular(name)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(UserFiles.path(name))) {
      return isScript(in.readNBytes(2));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
