package org.tailcast.vm;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.console.Confinement;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/**
 * What a run is given, and what it may use. Options are immutable: each method returns new ones.
 *
 * <p>Limits apply afresh to {@link Program#run} and to each call from the host. A limit that is not
 * set costs nothing.
 */
public final class RunOptions {
  /** Where code runs. It changes speed only. Without the {@code jit} module, all is interpreted. */
  public enum Engine {
    /** In the interpreter until it is hot. */
    AUTO,
    /** In the interpreter; no classes are generated. */
    INTERPRETER,
    /** Compiled to JVM classes before it first runs. */
    JVM
  }

  private record Grants(List<String> arguments, OutputStream errors, @Nullable Path folder) {}

  private final InputStream input;
  private final OutputStream output;
  final Map<String, Object> hostValues;
  private final Engine engine;
  private final RunLimits limits;
  private final Grants grants;

  private RunOptions(
      InputStream input,
      OutputStream output,
      Map<String, Object> hostValues,
      Engine engine,
      RunLimits limits,
      Grants grants) {
    this.input = input;
    this.output = output;
    this.hostValues = hostValues;
    this.engine = engine;
    this.limits = limits;
    this.grants = grants;
  }

  /**
   * No input, arguments or files, output that is thrown away, no host values, and only the default
   * limit on depth.
   */
  public static RunOptions defaults() {
    return new RunOptions(
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        Map.of(),
        Engine.AUTO,
        RunLimits.NONE,
        new Grants(List.of(), OutputStream.nullOutputStream(), null));
  }

  /** What the program reads. It may read ahead, and never closes the stream. */
  public RunOptions withInput(InputStream stream) {
    return new RunOptions(
        Objects.requireNonNull(stream), output, hostValues, engine, limits, grants);
  }

  /**
   * Where the program prints, in UTF-8. It is flushed after each run and call, and never closed.
   */
  public RunOptions withOutput(OutputStream stream) {
    return new RunOptions(
        input, Objects.requireNonNull(stream), hostValues, engine, limits, grants);
  }

  /**
   * Where {@code print_error} prints, in UTF-8. It is flushed after each line, and never closed.
   */
  public RunOptions withErrorOutput(OutputStream stream) {
    return granting(new Grants(grants.arguments, Objects.requireNonNull(stream), grants.folder));
  }

  /** What {@code arguments ()} gives. */
  public RunOptions withArguments(List<String> words) {
    return granting(new Grants(List.copyOf(words), grants.errors, grants.folder));
  }

  /**
   * Lets the program read and write the files under a folder, from which it names them. Neither
   * {@code ..} nor a symbolic link takes it outside. Without this it can use no file.
   */
  public RunOptions withFolder(Path folder) {
    return granting(new Grants(grants.arguments, grants.errors, folder.toAbsolutePath()));
  }

  private RunOptions granting(Grants changed) {
    return new RunOptions(input, output, hostValues, engine, limits, changed);
  }

  /**
   * Supplies one of the program's {@linkplain Program#imports imports}.
   *
   * @param value a {@link HostFunction}, or any other {@linkplain org.tailcast.vm value}
   */
  public RunOptions withHostValue(String name, Object value) {
    Map<String, Object> more = new HashMap<>(hostValues);
    more.put(name, value);
    return new RunOptions(input, output, Map.copyOf(more), engine, limits, grants);
  }

  /** The default is {@link Engine#AUTO}. */
  public RunOptions withEngine(Engine chosen) {
    return new RunOptions(
        input, output, hostValues, Objects.requireNonNull(chosen), limits, grants);
  }

  /** Allows so many calls and rounds of loops. The count is the same in every engine. */
  public RunOptions withMaxSteps(long steps) {
    return limited(limits.withSteps(notNegative(steps)));
  }

  /**
   * Allows so many calls to wait for a result at once. By default it is 50 million, or fewer if
   * they would take half of the heap.
   */
  public RunOptions withMaxDepth(long depth) {
    return limited(limits.withDepth(notNegative(depth)));
  }

  /** Allows so much time on the clock. Interrupting the calling thread then cancels the run too. */
  public RunOptions withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the timeout must be more than 0");
    }
    return limited(limits.withTime(timeout));
  }

  /**
   * Cancels the run once a condition holds, or the calling thread is interrupted.
   *
   * @param condition is asked by the calling thread, about a hundred times a second
   */
  public RunOptions withCancellation(BooleanSupplier condition) {
    return limited(limits.withCancellation(Objects.requireNonNull(condition)));
  }

  private RunOptions limited(RunLimits changed) {
    return new RunOptions(input, output, hostValues, engine, changed, grants);
  }

  private static long notNegative(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("a limit cannot be negative");
    }
    return limit;
  }

  Console console() {
    return new Console(
        input, output, new Confinement(grants.arguments, grants.errors, grants.folder));
  }

  Settings settings() {
    return Settings.of(Tier.valueOf(engine.name())).withLimits(limits);
  }
}
