package org.tailcast.vm.internal.casts;

/** A wrapper: a value under a cast that has work left to do at each use. */
public interface CastCarrier {
  /** The {@linkplain CastCounter#site site} that made it. */
  int origin();
}
