package org.tailcast.conformance.outcome;

/** Ends a run early. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Outcome.Kind kind;
  private final String label;

  public Stop(Outcome.Kind kind, String label) {
    super(null, null, false, false);
    this.kind = kind;
    this.label = label;
  }

  public static Stop blame(Label label) {
    return new Stop(
        label.positive() ? Outcome.Kind.POSITIVE_BLAME : Outcome.Kind.NEGATIVE_BLAME,
        label.position());
  }

  public static Stop error() {
    return new Stop(Outcome.Kind.ERROR, "");
  }

  public Outcome after(String output) {
    return new Outcome(kind, output, label);
  }
}
