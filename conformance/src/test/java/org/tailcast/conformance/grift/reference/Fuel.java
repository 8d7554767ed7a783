package org.tailcast.conformance.grift.reference;

/** The steps that a run may still take. */
final class Fuel {
  private long remaining;

  Fuel(long steps) {
    remaining = steps;
  }

  void spend(long steps) {
    if (steps > remaining) {
      throw Stop.outOfFuel();
    }
    remaining -= steps;
  }
}
