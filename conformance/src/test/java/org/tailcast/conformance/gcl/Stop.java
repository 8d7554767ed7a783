package org.tailcast.conformance.gcl;

/** Ends a run early. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final Outcome.Kind kind;
  final String label;

  Stop(Outcome.Kind kind, String label) {
    super(null, null, false, false);
    this.kind = kind;
    this.label = label;
  }

  static Stop blame(Value.Label label) {
    return new Stop(
        label.positive() ? Outcome.Kind.POSITIVE_BLAME : Outcome.Kind.NEGATIVE_BLAME,
        label.position());
  }

  static Stop error() {
    return new Stop(Outcome.Kind.ERROR, "");
  }
}
