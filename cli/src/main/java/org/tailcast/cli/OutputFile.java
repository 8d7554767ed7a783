package org.tailcast.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tailcast.vm.internal.console.DiskEnvironment;

/** Writes a file that a user names: whole or not at all, and never over an input. */
final class OutputFile {
  /** A file that the shell has opened as standard input is an input too. */
  private static final String STANDARD_INPUT = "/dev/stdin";

  private OutputFile() {}

  /** Links of either kind are seen through. A device or a pipe has nothing to lose. */
  static void requireNotAmong(List<String> inputs, String name) {
    if (!UserFiles.isRegular(name)) {
      return;
    }
    for (String input : inputs) {
      if (UserFiles.areSame(input, name)) {
        throw new UsageError("the output would overwrite " + input);
      }
    }
    if (UserFiles.areSame(STANDARD_INPUT, name)) {
      throw new UsageError("the output would overwrite " + name + ", which is standard input");
    }
  }

  /** Writes beside the file and then renames, so that a failure leaves an old file whole. */
  static void write(String name, byte[] bytes, List<String> inputs) {
    requireNotAmong(inputs, name);
    try {
      Path target = UserFiles.path(name);
      if (!Files.exists(target)) {
        replace(target.toAbsolutePath(), bytes);
      } else if (Files.isRegularFile(target)) {
        replace(target.toRealPath(), bytes);
      } else {
        // A device or a pipe, which a rename would destroy.
        Files.write(target, bytes);
      }
    } catch (IOException e) {
      throw new UsageError("cannot write " + name + ": " + DiskEnvironment.reason(e));
    }
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    try (Draft draft = new Draft(target)) {
      try (OutputStream out = draft.open()) {
        out.write(bytes);
      }
      draft.publish();
    }
  }
}
