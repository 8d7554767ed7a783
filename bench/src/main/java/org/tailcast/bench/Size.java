package org.tailcast.bench;

/** How much work a program is given; {@code sizes.properties} has the numbers. */
enum Size {
  /** Milliseconds of work. */
  SMALL,
  /** Seconds of work for an interpreter. */
  MEDIUM,
  /** Enough work that start-up and warm-up do not decide the result. */
  FULL
}
