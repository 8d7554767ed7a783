package org.tailcast.lattice.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs each variant in a fresh JVM like this one, so that none profits from what HotSpot learned on
 * another. Its streams are files, so this process is idle while the clock runs.
 */
public final class ProcessRunner implements Runner, AutoCloseable {
  private static final int DIAGNOSTIC_BYTES = 4096;

  /** A child has no terminal, and could not share a debugger's port. */
  private static final List<String> UNSHARED_FLAGS =
      List.of("-Dtailcast.terminal.", "-agentlib:jdwp");

  /** The flags that these held are on the command line already. */
  private static final List<String> FLAG_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private final String programName;
  private final Path folder;
  private final Path source;
  private final Path in;
  private final Path out;
  private final Path err;
  private final byte[] input;
  private final ProcessBuilder builder;
  private final Thread onExit = new Thread(this::cleanUp);
  private @Nullable Process child;
  private boolean isClosed;

  /** {@code main} is the class that has the command {@code run}. */
  public ProcessRunner(Class<?> main, Subject subject, byte[] input, List<String> arguments) {
    try {
      folder = Files.createTempDirectory("tailcast-lattice");
    } catch (IOException e) {
      throw new SweepFailure("cannot make a temporary folder: " + e.getMessage());
    }
    this.input = input.clone();
    programName = subject.source().name();
    source = folder.resolve("variant" + subject.extension());
    in = folder.resolve("in");
    out = folder.resolve("out");
    err = folder.resolve("err");
    List<String> command = java();
    command.addAll(List.of(main.getName(), "run", source.toString()));
    command.addAll(List.of("--semantics", subject.semantics().toString()));
    // Each run must find the same files.
    command.addAll(List.of("--files", "scratch", "--"));
    command.addAll(arguments);
    builder =
        new ProcessBuilder(command)
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    FLAG_VARIABLES.forEach(builder.environment()::remove);
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  private static List<String> java() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String flag : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (UNSHARED_FLAGS.stream().noneMatch(flag::startsWith)) {
        command.add(flag);
      }
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    return command;
  }

  @Override
  public Run run(String text, double timeoutSeconds) {
    try {
      prepare(text);
      long start = System.nanoTime();
      Process process = start();
      if (!process.waitFor((long) (timeoutSeconds * 1e9), TimeUnit.NANOSECONDS)) {
        process.destroyForcibly().waitFor();
        return new Run(timeoutSeconds, null);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Run(seconds, answer(process.exitValue()));
    } catch (IOException e) {
      throw new SweepFailure("cannot run a variant: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SweepFailure("interrupted");
    }
  }

  private synchronized void prepare(String text) throws IOException {
    requireOpen();
    Files.write(source, text.getBytes(StandardCharsets.UTF_8));
    Files.write(in, input);
  }

  private synchronized Process start() throws IOException {
    requireOpen();
    child = builder.start();
    return child;
  }

  private synchronized Answer answer(int exitCode) throws IOException {
    requireOpen();
    try (InputStream stdout = Files.newInputStream(out);
        InputStream stderr = Files.newInputStream(err)) {
      String diagnostic = new String(stderr.readNBytes(DIAGNOSTIC_BYTES), StandardCharsets.UTF_8);
      return Answer.of(exitCode, stdout, diagnostic.replace(source.toString(), programName));
    }
  }

  private void requireOpen() {
    if (isClosed) {
      throw new SweepFailure("interrupted");
    }
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void cleanUp() {
    isClosed = true;
    if (child != null) {
      child.destroyForcibly();
    }
    Stream.of(source, in, out, err, folder).forEach(path -> path.toFile().delete());
  }
}
