package org.tailcast.vm.internal.type.reified;

/** What sets the two languages with these types apart. */
public enum Dialect {
  /** Eades and Townsend. Arguments are thunks. */
  GRADY("?", "triv", "()", "()", Head.NAT),
  /** The label-dependent lambda calculus. */
  LDLC("*", "()", "[]", "<>", Head.INT);

  final String dynamic;
  public final String unit;
  final String pairTypeBrackets;
  public final String pairBrackets;

  /** The tag of an integer that is in the dynamic type without a box. */
  public final Head number;

  Dialect(String dynamic, String unit, String pairTypeBrackets, String pairBrackets, Head number) {
    this.dynamic = dynamic;
    this.unit = unit;
    this.pairTypeBrackets = pairTypeBrackets;
    this.pairBrackets = pairBrackets;
    this.number = number;
  }

  public boolean delaysArguments() {
    return this == GRADY;
  }
}
