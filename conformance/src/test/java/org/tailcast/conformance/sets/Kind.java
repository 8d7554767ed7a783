package org.tailcast.conformance.sets;

import java.util.Locale;

/** Each value is of exactly one kind. */
public enum Kind {
  INT,
  FLOAT,
  STRING,
  CHAR,
  ATOM,
  UNIT,
  PAIR,
  FUNCTION,
  RECORD,
  REF,
  ARRAY;

  /** The name with a capital, as types have it. */
  public String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
