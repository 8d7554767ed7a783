package org.tailcast.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** An implementation and the command that starts it on this machine. */
record Installation(Implementation implementation, Path command) {
  /** Looks for a peer in the folders of {@code searchPath}, which has the form of {@code PATH}. */
  static Optional<Installation> find(Implementation peer, String searchPath) {
    List<String> folders = Pattern.compile(File.pathSeparator).splitAsStream(searchPath).toList();
    return peer.commandNames().stream()
        .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name).toAbsolutePath()))
        .filter(Installation::isCommand)
        .findFirst()
        .map(command -> new Installation(peer, command));
  }

  static boolean isCommand(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  /** Does whatever is not to be timed, and returns the command line that runs the program. */
  List<String> prepare(Program program, Workspace workspace)
      throws BenchmarkFailure, IOException, InterruptedException {
    String source = implementation.sourceFile(program);
    workspace.write(source, program.text(source));
    String start = command.toString();
    return switch (implementation) {
      case TAILCAST, TWIN -> List.of(start, "run", source);
      case INTERPRETER -> List.of(start, "run", "--tier", "interpreter", source);
      case GRIFT -> {
        String executable = program.name() + ".out";
        workspace.run(List.of(start, "-O", "3", "-o", executable, source), "");
        yield List.of(workspace.resolve(executable).toString());
      }
      case RACKET -> {
        // This is "raco make", of the very installation that is timed.
        workspace.run(List.of(start, "-l-", "raco", "make", source), "");
        yield List.of(start, source);
      }
      case LUA -> List.of(start, source);
    };
  }
}
