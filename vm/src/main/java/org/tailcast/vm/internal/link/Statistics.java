package org.tailcast.vm.internal.link;

import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCounter;

/** What a run has done. The figures are whole only under {@link Settings#exactStatistics}. */
public final class Statistics {
  private final CastCounter casts;
  private final boolean exact;
  private long calls;
  private long tailCalls;
  private long tailCasts;
  private long castsApplied;
  private long compositions;
  private long peakDumpDepth;
  private int largestPendingCast;
  private int compiled;

  Statistics(CastCounter casts, boolean exact) {
    this.casts = casts;
    this.exact = exact;
  }

  /** Counts a {@code call} that brings the dump to a depth. */
  public void countCall(long depth) {
    calls++;
    peakDumpDepth = Math.max(peakDumpDepth, depth);
  }

  public void countTailCall() {
    tailCalls++;
  }

  public void countTailCast() {
    tailCasts++;
  }

  public void countCast() {
    castsApplied++;
  }

  public void countComposition() {
    compositions++;
  }

  public void countCompilation() {
    compiled++;
  }

  public void notePending(Cast pending) {
    if (exact && !pending.isIdentity()) {
      largestPendingCast = Math.max(largestPendingCast, pending.size());
    }
  }

  public long calls() {
    return calls;
  }

  public long tailCalls() {
    return tailCalls;
  }

  public long tailCasts() {
    return tailCasts;
  }

  /** Cast instructions, pending casts at returns, and calls of cast functions. */
  public long castsApplied() {
    return castsApplied;
  }

  /** With the pending cast of a frame, or with the cast that a value carries. */
  public long compositions() {
    return compositions + casts.merges();
  }

  /** The most calls that were waiting for a result at once. */
  public long peakDumpDepth() {
    return peakDumpDepth;
  }

  /** In nodes. */
  public int largestPendingCast() {
    return largestPendingCast;
  }

  /** The functions and loops that moved to the JVM tier. */
  public int compiled() {
    return compiled;
  }
}
