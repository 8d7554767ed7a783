package org.tailcast.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/**
 * How a program fared under one semantics.
 *
 * @param statistics null if it was rejected
 */
record Trial(
    Semantics semantics,
    @Nullable Failure failure,
    boolean wasCutOff,
    OutputSummary output,
    @Nullable Statistics statistics) {

  static Trial run(
      Program program,
      Semantics semantics,
      InputStream in,
      List<String> arguments,
      Duration timeout) {
    OutputSummary output = new OutputSummary();
    Machine machine;
    try {
      Settings settings =
          Settings.of(Tier.AUTO).withExactStatistics().withLimits(RunLimits.NONE.withTime(timeout));
      Environment environment =
          FileAccess.SCRATCH.environment(arguments, OutputStream.nullOutputStream());
      machine =
          new Machine(program.load(semantics), settings, new Console(in, output, environment));
    } catch (Rejection rejection) {
      return new Trial(semantics, rejection, false, output, null);
    }
    try {
      machine.run();
      return new Trial(semantics, null, false, output, machine.statistics());
    } catch (Failure failure) {
      boolean wasCutOff =
          failure instanceof LimitReached limit && limit.kind() == LimitReached.Kind.TIME;
      return new Trial(semantics, failure, wasCutOff, output, machine.statistics());
    }
  }

  String outcome() {
    if (failure == null || wasCutOff) {
      return wasCutOff ? "cut off" : "value";
    }
    if (failure instanceof Exit exit) {
      return "exit " + exit.code();
    }
    return switch (ExitCode.of(failure)) {
      case ExitCode.REJECTED -> "rejected";
      case ExitCode.BLAME -> "blame";
      case ExitCode.LIMIT -> "limit";
      default -> "error";
    };
  }

  /** Null unless the run blamed a label. */
  @Nullable BlameLabel blamed() {
    return (failure instanceof Blame blame && semantics.hasLabels()) ? blame.label() : null;
  }

  /** Where it failed. Where a run happened to be cut off says nothing. */
  @Nullable Span position() {
    return (failure == null || wasCutOff) ? null : failure.span();
  }

  /** A label that one of the two lacks, and a polarity, are not held against them. */
  boolean agreesWith(Trial other) {
    BlameLabel mine = blamed();
    BlameLabel theirs = other.blamed();
    return outcome().equals(other.outcome())
        && (wasCutOff || output.checksum() == other.output.checksum())
        && (mine == null
            || theirs == null
            || mine.span().toString().equals(theirs.span().toString()));
  }
}
