package org.tailcast.vm.internal.inspect;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.FunctionCast;
import org.tailcast.vm.internal.link.Operation;

/** What has happened in a frame of the dump since it was pushed. Only a stepped run keeps this. */
public record FrameHistory(
    long tailCalls, @Nullable Operation lastTailCall, @Nullable Merge lastMerge) {
  static final FrameHistory FRESH = new FrameHistory(0, null, null);

  /**
   * A composition with the frame's pending cast.
   *
   * @param added the cast of the instruction
   * @param called the cast on the function that it called, of which the part for the result merged
   */
  public record Merge(
      long time,
      Operation site,
      @Nullable Cast added,
      @Nullable FunctionCast called,
      @Nullable Cast before,
      @Nullable Cast after) {}
}
