package org.tailcast.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script and the man page of a distribution into a folder. */
final class ShellFiles {
  private ShellFiles() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    CommandLine command = Commands.describe(new HashMap<>());
    Files.writeString(folder.resolve("tailcast.bash"), completion(command));
    Files.writeString(folder.resolve("tailcast.1"), ManPage.of(command.getCommandSpec()));
  }

  static String completion(CommandLine command) {
    return AutoComplete.bash(command.getCommandName(), command);
  }
}
