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
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.runtime.Tier;

/** The time of a whole run of programs that are full of casts, under each semantics. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 3, jvmArgsAppend = "-XX:+UseSerialGC")
public class SemanticsBenchmark {
  /** The name of a program, its typing and its size. */
  @Param({"odd-even mixed 10000000", "closures untyped 600000", "streams untyped 2000000"})
  public String program = "";

  @Param({"LAZY_D", "LAZY_UD", "EAGER_D", "EAGER_UD", "TDOS_LAZY", "TDOS_EAGER"})
  public Semantics semantics = Semantics.LAZY_D;

  private @Nullable LoadedProgram loaded;
  private String input = "";

  @Setup
  public void load() {
    String[] words = program.split(" ", -1);
    Typing typing = Typing.valueOf(words[1].toUpperCase(Locale.ROOT));
    loaded = LoadedProgram.withCasts(new Program(words[0], typing), semantics);
    input = words[2];
  }

  @Benchmark
  public String run() {
    return Objects.requireNonNull(loaded).answer(Tier.AUTO, input);
  }
}
