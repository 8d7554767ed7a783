package org.tailcast.conformance.ldgv;

/** Ends a run of the reference. The cast is null unless one is blamed. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Outcome.Kind kind;
  final transient Term.Cast cast;

  Stop(Outcome.Kind kind, Term.Cast cast) {
    super(null, null, false, false);
    this.kind = kind;
    this.cast = cast;
  }
}
