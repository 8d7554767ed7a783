package org.tailcast.vm.internal.type.set.gradual;

/** What to put for each {@code ?} to get a static type. */
enum Reading {
  /** The gradual minimum: Empty where {@code ?} is covariant, and Any where it is not. */
  LOWER,
  /** The gradual maximum. */
  UPPER,
  /** What run-time checks use: Any, even in a domain, unless it is negated there. */
  ERASED,
  ERASED_NEGATED,

  /** As erased, but a function or a cell in a {@code ?} is wrapped already, and sets no limit. */
  HELD;

  boolean putsAny() {
    return this == UPPER || this == ERASED;
  }

  Reading underNegation() {
    return switch (this) {
      case LOWER -> UPPER;
      case UPPER -> LOWER;
      case ERASED, HELD -> ERASED_NEGATED;
      case ERASED_NEGATED -> ERASED;
    };
  }

  Reading inDomain() {
    return this == LOWER || this == UPPER ? underNegation() : ERASED;
  }
}
