package org.tailcast.conformance.soundness;

import java.util.BitSet;
import java.util.function.Supplier;

/** Numbers the statements of a program, outermost first, and leaves some out. */
final class Pruning {
  private final BitSet omitted;
  private int count;

  Pruning(BitSet omitted) {
    this.omitted = omitted;
  }

  /** An omitted statement is still generated, so that the rest of the program stays as it was. */
  String statement(Supplier<String> generator) {
    boolean isOmitted = omitted.get(count++);
    String code = generator.get();
    return isOmitted ? "()" : code;
  }

  int count() {
    return count;
  }
}
