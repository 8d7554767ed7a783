package org.tailcast.conformance.grift.reference;

/** Ends a run early. The message serves only someone who is debugging a test. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Outcome.Kind kind;
  private final transient Label blamed;

  private Stop(Outcome.Kind kind, String message, Label blamed) {
    super(message, null, false, false);
    this.kind = kind;
    this.blamed = blamed;
  }

  static Stop rejected(String position, String reason) {
    return new Stop(Outcome.Kind.REJECTED, position + ": " + reason, Label.of(""));
  }

  /** Rejects an ascription that has a written label and could never succeed. */
  static Stop inconsistent(String label) {
    return new Stop(Outcome.Kind.REJECTED, "inconsistent types", Label.of(label));
  }

  static Stop error(String reason) {
    return new Stop(Outcome.Kind.ERROR, reason, Label.of(""));
  }

  static Stop blame(Label label) {
    return new Stop(Outcome.Kind.BLAME, "failed cast", label);
  }

  static Stop outOfFuel() {
    return new Stop(Outcome.Kind.OUT_OF_FUEL, "out of fuel", Label.of(""));
  }

  Outcome.Kind kind() {
    return kind;
  }

  Label blamed() {
    return blamed;
  }
}
