package org.tailcast.cli;

import java.time.Duration;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.runtime.RunLimits;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of {@code run} that set its limits. */
final class LimitOptions {
  private LimitOptions() {}

  static CommandSpec addTo(CommandSpec spec) {
    return spec.addOption(count("--max-steps", "Stop after this many calls and rounds of loops."))
        .addOption(count("--max-depth", "Stop when more calls than this wait for a result."))
        .addOption(
            OptionSpec.builder("--timeout")
                .type(double.class)
                .paramLabel("SECONDS")
                .description("Stop after running for this long.")
                .build());
  }

  private static OptionSpec count(String name, String description) {
    return OptionSpec.builder(name)
        .type(long.class)
        .paramLabel("N")
        .description(description)
        .build();
  }

  static RunLimits read(Options options) {
    RunLimits limits =
        RunLimits.NONE
            .withSteps(count(options, "--max-steps"))
            .withDepth(count(options, "--max-depth"));
    Double seconds = options.value("--timeout", Double.class);
    return seconds == null ? limits : limits.withTime(timeout(seconds));
  }

  private static long count(Options options, String name) {
    Long count = options.value(name, Long.class);
    if (count != null && count < 0) {
      throw new UsageError(name + " cannot be negative");
    }
    return count == null ? RunLimits.UNSET : count;
  }

  static Duration timeout(double seconds) {
    if (Double.isNaN(seconds) || seconds <= 0) {
      throw new UsageError("--timeout must be more than 0");
    }
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }

  /** How to get past a limit. */
  static String advice(LimitReached limit) {
    return switch (limit.kind()) {
      case STEPS -> "note: --max-steps sets this limit\n";
      case DEPTH -> "note: --max-depth sets this limit\n";
      case TIME -> "note: --timeout sets this limit\n";
      case MEMORY -> "note: JAVA_OPTS=-Xmx... sets the size of the heap\n";
      case CANCELLATION -> "";
    };
  }
}
