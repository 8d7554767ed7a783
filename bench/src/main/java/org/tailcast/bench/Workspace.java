package org.tailcast.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary folder in which processes are run and timed, one at a time. */
final class Workspace implements AutoCloseable {
  /** A process that succeeded: the first line of its output, and its wall-clock time. */
  record Run(String answer, double seconds) {}

  private final Path folder;
  private final Duration timeout;

  Workspace(Duration timeout) throws IOException {
    this.folder = Files.createTempDirectory("tailcast-bench").toAbsolutePath();
    this.timeout = timeout;
  }

  Path resolve(String file) {
    return folder.resolve(file);
  }

  void write(String file, String text) throws IOException {
    Files.writeString(resolve(file), text);
  }

  Run run(List<String> command, String input)
      throws BenchmarkFailure, IOException, InterruptedException {
    // Files rather than pipes, which can fill up or be held open by a process's children.
    write("input", input);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(resolve("input").toFile())
            .redirectOutput(resolve("output").toFile())
            .redirectError(resolve("errors").toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    boolean ended;
    try {
      ended = process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      stop(process);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!ended) {
      throw failure(command, "was stopped after " + timeout.toSeconds() + " s");
    }
    if (process.exitValue() != 0) {
      throw failure(command, "exited with status " + process.exitValue());
    }
    return new Run(read("output").lines().findFirst().orElse("").strip(), seconds);
  }

  private static void stop(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private BenchmarkFailure failure(List<String> command, String what) throws IOException {
    // Grift's programs report their errors on standard output.
    String printed = read("output") + read("errors");
    return new BenchmarkFailure((String.join(" ", command) + " " + what + "\n" + printed).strip());
  }

  private String read(String file) throws IOException {
    return new String(Files.readAllBytes(resolve(file)), UTF_8);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
