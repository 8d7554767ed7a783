package org.tailcast.bench;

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
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.runtime.Tier;

/**
 * The time of one whole run of each configuration, which is long enough for HotSpot to do its work.
 * Each has a fresh JVM, as a user's has, with the collector and the pages that the launcher gives
 * it.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 5,
    jvmArgsAppend = {
      "-XX:+UseSerialGC",
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseTransparentHugePages"
    })
public class CalculusBenchmark {
  @Param public CalculusProgram program = CalculusProgram.SIEVE_UNTYPED;

  @Param({"SET"})
  public Semantics semantics = Semantics.SET;

  @Param({"AUTO"})
  public Tier tier = Tier.AUTO;

  private @Nullable LoadedProgram loaded;

  @Setup
  public void load() {
    loaded = program.load(semantics, program.fullSize());
  }

  @Benchmark
  public String run() {
    return Objects.requireNonNull(loaded).answer(tier, "");
  }
}
