package org.tailcast.vm.internal.type.reified;

import org.jspecify.annotations.Nullable;

/** The outermost constructor of a {@link TypeValue}. */
public enum Head {
  DYNAMIC("?", 0),
  /** The dynamic type as the target of a written {@code box} or the source of an {@code unbox}. */
  BOX("box", 0),
  BOTTOM("Bot", 0),
  UNIT("Unit", 0),
  NAT("Nat", 0),
  INT("Int", 0),
  DOUBLE("Double", 0),
  STRING("String", 0),
  SIMPLE("Simple", 0),
  /** The pool spells it with its labels, each after a quote: {@code 'F'T}. */
  LABELS("'", 0),
  FUNCTION("->", 2),
  PAIR("pair", 2),
  LIST("list", 1),
  /** Its parts are the bound and the body. */
  FORALL("forall", 2),
  /** The pool spells it with its de Bruijn index: {@code #0}. */
  VARIABLE("#", 0),
  /** Not yet in head normal form: code of no arguments gives it. */
  COMPUTED("computed", 0),
  /** The second part of a Π or a Σ: code that takes the value of the first part. */
  FAMILY("family", 0);

  final String spelling;
  final int partCount;

  Head(String spelling, int partCount) {
    this.spelling = spelling;
    this.partCount = partCount;
  }

  /** Null also for labels and variables, whose spelling only starts a name. */
  static @Nullable Head spelled(String name) {
    for (Head head : values()) {
      if (head.spelling.equals(name) && head != LABELS && head != VARIABLE) {
        return head;
      }
    }
    return null;
  }
}
