package org.tailcast.vm.internal.cast.reified;

/** What sets the two semantics of this package apart. */
public enum Dialect {
  /** Eades and Townsend. Arguments are thunks. */
  GRADY("?", "triv", "()", "()", Head.NAT),
  /** The label-dependent lambda calculus. */
  LDLC("*", "()", "[]", "<>", Head.INT);

  final String dynamic;
  final String unit;
  final String pairTypeBrackets;
  final String pairBrackets;

  /** The tag of an integer that is in the dynamic type without a box. */
  final Head number;

  Dialect(String dynamic, String unit, String pairTypeBrackets, String pairBrackets, Head number) {
    this.dynamic = dynamic;
    this.unit = unit;
    this.pairTypeBrackets = pairTypeBrackets;
    this.pairBrackets = pairBrackets;
    this.number = number;
  }

  boolean delaysArguments() {
    return this == GRADY;
  }
}
