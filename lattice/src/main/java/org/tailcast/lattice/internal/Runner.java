package org.tailcast.lattice.internal;

import org.jspecify.annotations.Nullable;

/** Runs and times the text of a variant, on the same input each time. */
public interface Runner {
  /** How long a run took, and its answer, which is null if it was cut off. */
  record Run(double seconds, @Nullable Answer answer) {}

  Run run(String text, double timeoutSeconds);
}
