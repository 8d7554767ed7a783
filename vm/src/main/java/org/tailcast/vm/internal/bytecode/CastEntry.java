package org.tailcast.vm.internal.bytecode;

import org.tailcast.vm.internal.diagnostics.BlameLabel;

/**
 * An entry of the cast pool: a cast between two entries of the type pool, followed by the earlier
 * entry {@code next}. The chain is how one instruction stands for any number of nested casts.
 */
public record CastEntry(int source, int target, BlameLabel label, int next) {
  /** The {@code next} of a cast that nothing follows. */
  public static final int LAST = -1;
}
