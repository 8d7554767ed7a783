package org.tailcast.vm;

/** The type of the value {@code ()}. */
public enum Unit {
  /** Its one value. */
  VALUE
}
