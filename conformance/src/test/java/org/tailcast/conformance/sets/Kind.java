package org.tailcast.conformance.sets;

/** Each value is of exactly one kind. */
public enum Kind {
  INT,
  FLOAT,
  STRING,
  CHAR,
  ATOM,
  UNIT,
  PAIR,
  FUNCTION
}
