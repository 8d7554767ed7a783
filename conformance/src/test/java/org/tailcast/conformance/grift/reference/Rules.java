package org.tailcast.conformance.grift.reference;

import java.util.Arrays;
import java.util.Locale;

/** The six semantics, and the traits by which they differ. */
enum Rules {
  LAZY_D,
  LAZY_UD,
  EAGER_D,
  EAGER_UD,
  TDOS_LAZY,
  TDOS_EAGER;

  static Rules spelled(String spelling) {
    return Arrays.stream(values())
        .filter(rules -> rules.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(spelling))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown semantics " + spelling));
  }

  /** Whether a value enters and leaves Dyn by way of its ground type. */
  boolean grounds() {
    return this == LAZY_UD || this == EAGER_UD || this == TDOS_LAZY;
  }

  /** Whether a bare lambda takes its type from its context. */
  boolean isBidirectional() {
    return this == TDOS_LAZY || this == TDOS_EAGER;
  }

  Casts casts(Fuel fuel, Casts.Entry entry) {
    return switch (this) {
      case LAZY_D, LAZY_UD, TDOS_LAZY -> new LazyCasts(fuel, entry, grounds());
      case EAGER_D, EAGER_UD -> new EagerCasts(fuel, entry, grounds());
      case TDOS_EAGER -> new MeetCasts(fuel, entry);
    };
  }
}
