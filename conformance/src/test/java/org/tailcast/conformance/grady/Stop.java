package org.tailcast.conformance.grady;

/** Ends a run early. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Outcome outcome;

  Stop(Outcome.Kind kind, String label) {
    super(null, null, false, false);
    outcome = new Outcome(kind, "", label);
  }
}
