package org.tailcast.debugger.internal.engine;

/** How far a motion goes, in either direction, unless a breakpoint comes first. */
public enum Stride {
  /** As far as it can. */
  CONTINUE,
  /** To the start of a line in any call, or to the caller. */
  STEP,
  /** To the start of a line in this frame, which a tail call keeps, or to the caller. */
  NEXT,
  /** To the caller. */
  FINISH,
  /** One instruction. */
  STEPI,
  /** One instruction, or a whole call. */
  NEXTI;

  boolean isOver(int depthAtStart, int depth, boolean startsLine) {
    return switch (this) {
      case CONTINUE -> false;
      case STEP -> startsLine || depth < depthAtStart;
      case NEXT -> depth < depthAtStart || (startsLine && depth == depthAtStart);
      case FINISH -> depth < depthAtStart;
      case STEPI -> true;
      case NEXTI -> depth <= depthAtStart;
    };
  }
}
