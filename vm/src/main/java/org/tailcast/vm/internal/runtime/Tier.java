package org.tailcast.vm.internal.runtime;

import java.util.Locale;

/** Where code runs. */
public enum Tier {
  /** In the interpreter until it is hot. */
  AUTO(1000),
  INTERPRETER(Long.MAX_VALUE),
  /** Compiled before its first instruction runs. */
  JVM(0);

  private final long hotThreshold;

  Tier(long hotThreshold) {
    this.hotThreshold = hotThreshold;
  }

  long hotThreshold() {
    return hotThreshold;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
