package org.tailcast.bench;

/** A comparison cannot go on: a process failed, or two implementations gave different answers. */
final class BenchmarkFailure extends Exception {
  private static final long serialVersionUID = 1L;

  BenchmarkFailure(String message) {
    super(message);
  }
}
