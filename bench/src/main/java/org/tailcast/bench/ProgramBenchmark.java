package org.tailcast.bench;

import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tailcast.vm.internal.runtime.Tier;

/**
 * Runs per second of each program at its small size. Compiling and verifying are not measured, but
 * every run starts a new machine, so the JVM tier pays for generating and warming its classes each
 * time. JMH's generated code needs the members to be public.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ProgramBenchmark {
  @Param({"calls", "floats", "vectors", "closures", "streams", "sieve", "odd-even"})
  public String program = "";

  @Param({"typed", "untyped"})
  public String typing = "";

  @Param({"INTERPRETER", "JVM"})
  public Tier tier = Tier.INTERPRETER;

  private @Nullable LoadedProgram loaded;
  private String input = "";

  @Setup
  public void load() {
    Program chosen = new Program(program, Typing.valueOf(typing.toUpperCase(Locale.ROOT)));
    loaded = LoadedProgram.of(chosen);
    input = chosen.input(Size.SMALL);
  }

  @Benchmark
  public String run() {
    return Objects.requireNonNull(loaded).answer(tier, input);
  }
}
