package org.tailcast.vm.internal.cast.simple;

import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** Which casts a semantics holds responsible. */
public enum Blaming {
  /** Only downcasts: a value keeps its whole type in Dyn. */
  D,
  /** Upcasts too: a value enters Dyn by way of its ground type. */
  UD,
  /** As UD, with polarity. */
  POLAR_UD,
  /** There are no labels. A failure points at one of the casts involved. */
  NONE;

  public boolean goesThroughGround() {
    return this == UD || this == POLAR_UD;
  }

  BlameLabel adopt(BlameLabel label) {
    return switch (this) {
      case D, UD -> label;
      case POLAR_UD -> label.withFault(Blame.Fault.VALUE);
      case NONE -> label.written() ? new BlameLabel("an ascription", false, label.span()) : label;
    };
  }
}
