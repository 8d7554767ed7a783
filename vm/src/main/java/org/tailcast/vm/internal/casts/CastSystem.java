package org.tailcast.vm.internal.casts;

import org.tailcast.vm.internal.failure.BlameLabel;

/** One semantics of casts, for one run of one module. Types are indices into its type pool. */
public interface CastSystem {
  Cast cast(int source, int target, BlameLabel label);

  /** The {@code monotonic} instruction: turns a new vector into one with a run-time type. */
  Conversion monotonic(int elementType);

  /** The {@code view} instruction: a vector through which to access a monotonic one, once. */
  Conversion view(int elementType, BlameLabel label);

  /** How often a cast has been composed with the one that a value already carried. */
  long merges();
}
